const TAGS = [
  ['<think>', '</think>'],
  ['<thought>', '</thought>'],
  ['[THINK]', '[/THINK]'],
] as const;

const [OPENING, CLOSING] = TAGS[0];

/**
 * Takes out the reasoning that self-hosted models write before their answer. Where a tag could as well be a part of
 * the answer, the text stays.
 */
export class ReasoningFilter {
  /** Whether a closing tag alone can end reasoning, as it does when the opening tag was in the chat template. */
  #mayBeUnopened: boolean;
  #received = '';
  /** Where the answer begins, once that is certain. */
  #start: number | undefined;
  #searchFrom = 0;

  /** An answer to a `prompt` that holds the closing tag may well quote it. */
  constructor(prompt: string) {
    this.#mayBeUnopened = !prompt.includes(CLOSING);
  }

  /** The answer so far. It starts afresh when a closing tag shows that the text until then was reasoning. */
  add(text: string, isReasoningApart = false): string {
    if (isReasoningApart) this.#mayBeUnopened = false;
    const received = (this.#received += text);
    if (this.#start !== undefined) return received.slice(this.#start);
    const trimmed = received.trimStart();
    if (TAGS.some(([opening]) => opening.startsWith(trimmed))) return '';
    const closing = TAGS.find(([opening]) => trimmed.startsWith(opening))?.[1];
    if (closing) this.#start = this.#after(closing, endsOpenedReasoning);
    else if (this.#mayBeUnopened) this.#start = this.#after(CLOSING, endsUnopenedReasoning);
    if (this.#start !== undefined) return received.slice(this.#start);
    return closing ? '' : received.replace(/^\s*\n/, '');
  }

  /** The answer of a model that has finished. What only began like reasoning is an answer after all. */
  finish(): string {
    const trimmed = this.#received.trim();
    const isReasoning = TAGS.some(
      ([opening, closing]) => trimmed.startsWith(`${opening}\n`) || trimmed.endsWith(closing),
    );
    return this.add('') || (isReasoning ? '' : trimmed);
  }

  /** Where the text after the first tag that ends the reasoning begins. A tag is judged once some text follows it. */
  #after(tag: string, endsReasoning: (before: string, after: string) => boolean): number | undefined {
    const received = this.#received;
    for (let at; (at = received.indexOf(tag, this.#searchFrom)) >= 0; this.#searchFrom = at + tag.length) {
      const after = received.slice(at + tag.length);
      const rest = after.trimStart();
      if (!rest) return undefined;
      if (endsReasoning(received.slice(0, at), after)) return received.length - rest.length;
    }
    this.#searchFrom = Math.max(this.#searchFrom, received.length - tag.length);
    return undefined;
  }
}

/** Not if the tag is quoted, or is a word of a sentence. */
function endsOpenedReasoning(before: string, after: string): boolean {
  const last = before.slice(-1);
  return !(/[`'"]/.test(last) && after.startsWith(last)) && !(last === ' ' && /^( \p{Ll}|[,.])/u.test(after));
}

/** Only outside code, and only on a line of its own, after the end of a sentence, or stuck between two sentences. */
function endsUnopenedReasoning(before: string, after: string): boolean {
  const isOdd = (text: string, mark: RegExp): boolean => (text.match(mark)?.length ?? 0) % 2 === 1;
  const line = before.slice(before.lastIndexOf('\n') + 1);
  if (before.includes(OPENING) || isOdd(before, /^[ \t]*(```|~~~)/gm) || isOdd(line, /`+/g)) return false;
  // A colon announces the tag as an example.
  if (!line) return /^[ \t]*\r?\n/.test(after) && !before.trimEnd().endsWith(':');
  if (/[.!?。！？]$/.test(line)) return !/^( \p{Ll}|[,.'"`)])/u.test(after);
  // Scripts without letter case have no spaces either, so there a quoted tag is stuck between words too.
  return /[\p{LC}\d][.!?]?["*)$]*$/u.test(line.slice(-8)) && /^(\r?\n|[\p{Lu}\d#])/u.test(after);
}
