import type { Edits } from './edits.js';

/** A label, or a `goto`, and where its name ends. */
interface Mention {
  readonly name: string;
  readonly end: number;
}

interface Block {
  readonly localCount: number;
  readonly jumpCount: number;
  labels?: Mention[];
}

/** What is added to the name of a label, to be taken out of Lua's messages again. */
export const LABEL_SUFFIX = /__in\d+\b/g;

/** The locals and labels that are visible at the parser's position. */
export class Scopes {
  /** How many of the locals belong to enclosing functions. */
  outerCount = 0;
  readonly locals = ['_ENV'];
  private readonly blocks: Block[] = [];
  /** Those whose label has not been found yet. */
  private readonly jumps: Mention[] = [];

  constructor(private readonly edits: Edits) {}

  kindOf(name: string): 'global' | 'upvalue' | 'local' {
    const index = this.locals.lastIndexOf(name);
    return index < 0 ? 'global' : index < this.outerCount ? 'upvalue' : 'local';
  }

  add(names: readonly string[]): void {
    for (const name of names) this.locals.push(name);
  }

  open(): void {
    this.blocks.push({ localCount: this.locals.length, jumpCount: this.jumps.length });
  }

  addLabel(label: Mention): void {
    (this.blocks.at(-1)!.labels ??= []).push(label);
  }

  addJump(jump: Mention): void {
    this.jumps.push(jump);
  }

  /** Names the block's labels after its depth, because Lua 5.4 refuses a label that an enclosing block has. */
  close(): void {
    const { localCount, jumpCount, labels } = this.blocks.pop()!;
    this.locals.length = localCount;
    if (!labels) return;
    const names = new Set(labels.map(({ name }) => name));
    for (const jump of this.jumps.splice(jumpCount)) (names.has(jump.name) ? labels : this.jumps).push(jump);
    for (const { end } of labels) this.edits.insert(end, `__in${this.blocks.length}`);
  }
}
