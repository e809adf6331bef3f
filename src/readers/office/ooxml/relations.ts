import type { OfficePackage } from '../package.js';
import { elements } from '../xml.js';

interface Relation {
  readonly type: string;
  /** A path in the package, or the address of something outside. */
  readonly target: string;
}

/** How one part of the package refers to others. */
export class Relations {
  readonly #byId = new Map<string | undefined, Relation>();

  static async of(zip: OfficePackage, path: string): Promise<Relations> {
    const relations = new Relations();
    const list = await zip.optional(path.replace(/[^/]*$/, '_rels/$&.rels'));
    for (const { attributes } of elements(list)) {
      const { Id, Type = '', Target = '', TargetMode } = attributes;
      const target = TargetMode === 'External' ? Target : resolvePath(path, Target);
      relations.#byId.set(Id ?? '', { type: Type.slice(Type.lastIndexOf('/') + 1), target });
    }
    return relations;
  }

  target(id: string | undefined): string | undefined {
    return this.#byId.get(id)?.target;
  }

  /** The targets of a type, such as `styles`. */
  paths(type: string): string[] {
    return [...this.#byId.values()].filter((relation) => relation.type === type).map(({ target }) => target);
  }
}

export function resolvePath(from: string, target: string): string {
  const steps = target.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const step of target.split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}
