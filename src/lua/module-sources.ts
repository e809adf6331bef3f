import { DiagnosticError, diagnosticOf } from '../common/diagnostic.js';
import { LIMITS, megabytes } from '../common/limits.js';
import { literalRequires } from './literal-requires.js';
import type { Modules, SourceFile } from './protocol.js';

type Module = NonNullable<ReturnType<Modules['get']>>;

/** Finds a plugin's Lua files and keeps them, so that a restart runs the same code without a download. */
export class ModuleSources {
  private readonly sources = new Map<string, Promise<string | undefined>>();
  private size = 0;

  constructor(private readonly readSource: (path: string) => Promise<string | undefined>) {}

  async entry(path: string): Promise<SourceFile> {
    const source = await this.read(path);
    if (source === undefined) throw new DiagnosticError('not-found', `${path} was not found.`);
    return { path, source };
  }

  /** These modules and all that they require by literal name, downloaded side by side. Never rejects. */
  async modules(names: readonly string[]): Promise<Modules> {
    const modules = new Map<string, Module>();
    const seen = new Set<string>();
    const add = async (name: string): Promise<void> => {
      if (seen.has(name)) return;
      seen.add(name);
      const module = await this.find(name);
      modules.set(name, module);
      if ('source' in module) await Promise.all(literalRequires(module.source).map(add));
    };
    await Promise.all(names.map(add));
    return modules;
  }

  private async find(name: string): Promise<Module> {
    const refuse = (code: string, cause: string): Module => ({
      failure: { level: 'error', code, message: `module '${name}' ${cause}` },
      lasting: true,
    });
    if (/^([\\/.]|[a-z]:)/i.test(name)) {
      return refuse(
        'outside-plugin',
        'must be named from the plugin\'s folder, such as "lib.texts", and lie inside it',
      );
    }
    const paths = new Set([name.replaceAll('.', '/'), name].map((stem) => `${stem.replace(/[\\/]+/g, '/')}.lua`));
    try {
      for (const path of paths) {
        const source = await this.read(path);
        if (source !== undefined) return { path, source };
      }
    } catch (error) {
      return { failure: diagnosticOf(error), lasting: false };
    }
    return refuse('module-not-found', `not found: the plugin has no file ${[...paths].join(' or ')}`);
  }

  private read(path: string): Promise<string | undefined> {
    let source = this.sources.get(path);
    if (source) return source;
    if (this.sources.size >= LIMITS.archiveEntries) {
      throw new DiagnosticError('too-large', `The plugin requires more files than the limit of ${this.sources.size}.`);
    }
    this.checkSize(0);
    source = this.readSource(path).then((text) => {
      this.checkSize(text?.length ?? 0);
      return text;
    });
    this.sources.set(path, source);
    source.catch(() => this.sources.delete(path));
    return source;
  }

  private checkSize(added: number): void {
    if ((this.size += added) <= LIMITS.archiveBytes) return;
    const limit = megabytes(LIMITS.archiveBytes);
    throw new DiagnosticError('too-large', `The plugin's Lua is larger than the limit of ${limit}.`);
  }
}
