import { DiagnosticError } from '../../common/diagnostic.js';
import { LIMITS, megabytes } from '../../common/limits.js';
import type { Modules, SourceFile } from '../protocol.js';
import { rewrite } from '../syntax/rewrite.js';
import { LABEL_SUFFIX } from '../syntax/scopes.js';
import type { TableShapes } from '../syntax/table-shapes.js';
import type { HostFunction, Lua } from './lua.js';

const SYNTAX_ERROR = 3;

/** Compiles Lua text, never a binary chunk. Pushes the function, or the message and gives false. */
export function pushChunk(lua: Lua, source: string, name: string): boolean {
  lua.pushText(name);
  lua.pushText(source);
  const { start, end } = lua.span(-1);
  const status = lua.api.luaL_loadbufferx(lua.state, start, end - start, lua.span(-2).start, lua.cString('t'));
  if (status !== 0 && status !== SYNTAX_ERROR) lua.api.lua_error(lua.state);
  lua.replace(-3);
  lua.pop();
  return status === 0;
}

/** The plugin's sources, and their way through the rewriter into Lua. */
export class Chunks {
  private readonly modules = new Map<string, NonNullable<ReturnType<Modules['get']>>>();
  private readonly sources = new Map<string, string>();
  private lastFailure: { readonly code: string; readonly message: string } | undefined;

  constructor(
    private readonly lua: Lua,
    private readonly shapes: TableShapes,
  ) {}

  add(modules: Modules, entry?: SourceFile): void {
    if (entry) this.sources.set(entry.path, entry.source);
    for (const [name, module] of modules) {
      if ('source' in module) this.sources.set(module.path, module.source);
      // A download that failed ahead of time gets another try when `require` really needs it.
      if (!entry || 'source' in module || module.lasting) this.modules.set(name, module);
    }
  }

  /** The file that Lua's messages call by this name. They cut a long path at its start. */
  fileNamed(name: string): string | undefined {
    const tail = name.startsWith('...') ? name.slice(3) : undefined;
    return [...this.sources.keys()].find((path) => path === name || (tail && path.endsWith(tail)));
  }

  /** The diagnostic code of an error that arose here and then passed through Lua as text. */
  codeOf(message: string): string | undefined {
    if (/^module '.*' not found:/.test(message)) return 'module-not-found';
    return this.lastFailure?.message === message ? this.lastFailure.code : undefined;
  }

  functions(): Record<string, HostFunction> {
    const { lua } = this;
    return {
      findModule: () => this.findModule(lua.text(1)),
      compileFile: () => this.compile(this.sources.get(lua.text(1))!, `@${lua.text(1)}`, lua.text(1)),
      compileText: () => {
        const { start, end } = lua.span(1);
        if (end - start <= LIMITS.luaFileBytes)
          return this.compile(lua.text(1).replace(/\r\n?|\n\r/g, '\n'), lua.text(2));
        return lua.pushNil() + lua.pushText(`the chunk is larger than the limit of ${megabytes(LIMITS.luaFileBytes)}`);
      },
      keysOfShape: () => lua.pushList(this.shapes.get(lua.number(1))!.keys.map((key) => key ?? false)),
    };
  }

  /** Gives Lua the path; or nil, a message and whether the file is just missing; or nothing, if the page must be asked. */
  private findModule(name: string): number {
    const { lua } = this;
    const module = this.modules.get(name);
    if (!module) return 0;
    if ('source' in module) return lua.pushText(module.path);
    if (!module.lasting) this.modules.delete(name);
    lua.isRepeatable &&= module.lasting;
    this.lastFailure = module.failure;
    const { code, message } = module.failure;
    return lua.pushNil() + lua.pushText(message) + lua.pushBoolean(code === 'module-not-found');
  }

  /** Gives Lua the rewritten chunk, or nil and a message. */
  private compile(source: string, name: string, file?: string): number {
    const { lua } = this;
    let message: string;
    try {
      if (pushChunk(lua, rewrite(source, this.shapes, file), name)) return 1;
      // Lua notices a stray `break` or `goto` only at the end of its function.
      message = lua
        .text(-1)
        .replace(LABEL_SUFFIX, '')
        .replace(/:\d+: (.*(?:loop|<goto>)) at line (\d+).*/, ':$2: $1');
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      message = `${file ?? name.slice(1)}:${error.diagnostic.line}: ${error.message}`;
    }
    this.lastFailure = { code: 'lua-syntax', message: message.replace(/^.+?:\d+: /, '') };
    return lua.pushNil() + lua.pushText(message);
  }
}
