import type { Lua, Span } from '../worker/lua.js';
import type { CharacterTest } from './character-classes.js';
import type { PatternItem } from './pattern.js';
import { codePointAt, previousStart, widthOf } from './utf8.js';

export const NO_MATCH = -1;
/** In place of a capture's end. */
export const [UNFINISHED, POSITION] = [-1, -2];
const MAX_CAPTURES = 32;
const MAX_DEPTH = 200;

/** Matches a pattern, character by character, on a string where it lies in Lua's memory. Positions are addresses. */
export class Matcher {
  /** Those of the last match. */
  readonly captures: { start: number; end: number }[] = [];
  /** Where the subject lies on Lua's stack. */
  subjectIndex = 1;
  private bytes: Uint8Array;

  constructor(
    private readonly lua: Lua,
    private readonly subject: Span,
    private readonly items: readonly PatternItem[],
  ) {
    this.bytes = lua.bytes;
  }

  /** Where the match that starts here ends. */
  matchAt(at: number): number {
    this.bytes = this.lua.bytes;
    if (this.captures.length > 0) this.captures.length = 0;
    return this.match(at, 0, 1);
  }

  /** The start of the next character; at the end of the subject, a position past it. */
  after(at: number): number {
    return at + widthOf(this.lua.bytes[at]!);
  }

  private match(at: number, index: number, depth: number): number {
    const { bytes, items, captures, subject } = this;
    if (depth > MAX_DEPTH) this.lua.fail('pattern too complex');
    while (index < items.length && at !== NO_MATCH) {
      const item = items[index++]!;
      switch (item.kind) {
        case 'one':
          at = this.passes(item.test, at) ? at + widthOf(bytes[at]!) : NO_MATCH;
          break;
        case '?': {
          const end = this.passes(item.test, at) ? this.match(this.after(at), index, depth + 1) : NO_MATCH;
          if (end !== NO_MATCH) return end;
          break;
        }
        case '+':
          return this.passes(item.test, at) ? this.longest(item.test, this.after(at), index, depth) : NO_MATCH;
        case '*':
          if (this.passes(item.test, at)) return this.longest(item.test, at, index, depth);
          break;
        case '-':
          for (; this.passes(item.test, at); at += widthOf(bytes[at]!)) {
            const end = this.match(at, index, depth + 1);
            if (end !== NO_MATCH) return end;
          }
          break;
        case 'open':
        case 'position': {
          if (captures.length >= MAX_CAPTURES) this.lua.fail('too many captures');
          captures.push({ start: at, end: item.kind === 'open' ? UNFINISHED : POSITION });
          const end = this.match(at, index, depth + 1);
          if (end === NO_MATCH) captures.pop();
          return end;
        }
        case 'close': {
          let open = captures.length - 1;
          while (open >= 0 && captures[open]!.end !== UNFINISHED) open--;
          const capture = captures[open] ?? this.lua.fail('invalid pattern capture');
          capture.end = at;
          const end = this.match(at, index, depth + 1);
          if (end === NO_MATCH) capture.end = UNFINISHED;
          return end;
        }
        case 'end':
          return at === subject.end ? at : NO_MATCH;
        case 'frontier': {
          const before = at > subject.start ? codePointAt(bytes, previousStart(bytes, at)) : 0;
          if (item.test(before) || !item.test(at < subject.end ? codePointAt(bytes, at) : 0)) return NO_MATCH;
          break;
        }
        case 'balance':
          at = this.balanced(at, item.opener, item.closer);
          break;
        case 'again':
          at = this.repeated(at, item.capture);
          break;
        case 'malformed':
          this.lua.fail(item.message);
      }
    }
    return at;
  }

  private passes(test: CharacterTest, at: number): boolean {
    return at < this.subject.end && test(codePointAt(this.bytes, at));
  }

  private longest(test: CharacterTest, start: number, index: number, depth: number): number {
    const { bytes } = this;
    let at = start;
    for (const { end } = this.subject; at < end && test(codePointAt(bytes, at));) at += widthOf(bytes[at]!);
    if (index === this.items.length) return at;
    for (; ; at = previousStart(this.bytes, at)) {
      const end = this.match(at, index, depth + 1);
      if (end !== NO_MATCH || at === start) return end;
    }
  }

  private balanced(at: number, opener: number, closer: number): number {
    const { end } = this.subject;
    if (at >= end || codePointAt(this.bytes, at) !== opener) return NO_MATCH;
    for (let open = 1; (at = this.after(at)) < end;) {
      const code = codePointAt(this.bytes, at);
      if (code === closer) open--;
      else if (code === opener) open++;
      if (open === 0) return this.after(at);
    }
    return NO_MATCH;
  }

  private repeated(at: number, number: number): number {
    const capture = this.captures[number - 1];
    if (!capture || capture.end === UNFINISHED) this.lua.fail(`invalid capture index %${number}`);
    if (capture.end === POSITION || at + capture.end - capture.start > this.subject.end) return NO_MATCH;
    for (let from = capture.start; from < capture.end;) if (this.bytes[from++] !== this.bytes[at++]) return NO_MATCH;
    return at;
  }
}
