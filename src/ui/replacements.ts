const MOST_STEPS = 20;

interface Replacement {
  readonly before: string;
  readonly after: string;
}

/** Undo and redo for texts that a script has replaced. A browser's own history ends at such a change. */
export class Replacements {
  /** The text as the user last saw or made it. */
  #known = '';
  #done: Replacement[] = [];
  #undone: Replacement[] = [];

  /** Whether there is anything to undo or redo. */
  get hasSteps(): boolean {
    return this.#done.length + this.#undone.length > 0;
  }

  /** The user has made this text, so it replaces nothing. */
  edited(text: string): void {
    this.#known = text;
  }

  /** The field is about to show this text. Gives whether a script has set it. */
  show(text: string): boolean {
    const before = this.#known;
    this.#known = text;
    if (before && before !== text) this.add(before, text);
    return before !== text;
  }

  /** One step, also from an empty text. */
  add(before: string, after: string): void {
    this.#known = after;
    this.#done = [...this.#done.slice(1 - MOST_STEPS), { before, after }];
    this.#undone = [];
  }

  /** The text that the event asks for in place of `text`, or undefined where the browser's own history comes first. */
  step(event: Event, text: string): string | undefined {
    const command = commandOf(event);
    if (command === 'historyUndo' && this.#done.at(-1)?.after === text) {
      this.#undone.push(this.#done.pop()!);
      return this.#undone.at(-1)!.before;
    }
    if (command === 'historyRedo' && this.#undone.at(-1)?.before === text) {
      this.#done.push(this.#undone.pop()!);
      return this.#done.at(-1)!.after;
    }
    return undefined;
  }
}

/** With an empty history, a browser fires no `beforeinput` for the keys. */
function commandOf(event: Event): string | undefined {
  if (!(event instanceof KeyboardEvent)) return (event as InputEvent).inputType;
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On a keyboard of another alphabet, the key's place counts.
  const letter = (/^[ -~]$/.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase();
  if (letter === 'z') return event.shiftKey ? 'historyRedo' : 'historyUndo';
  return letter === 'y' && event.ctrlKey ? 'historyRedo' : undefined;
}
