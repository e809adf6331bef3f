import { escaped, exactly, type CharacterTest } from './character-classes.js';

export type PatternItem =
  | { readonly kind: 'one' | '?' | '*' | '+' | '-' | 'frontier'; readonly test: CharacterTest }
  | { readonly kind: 'open' | 'close' | 'position' | 'end' }
  | { readonly kind: 'balance'; readonly opener: number; readonly closer: number }
  | { readonly kind: 'again'; readonly capture: number }
  /** Lua objects to a malformed pattern only once a match gets that far. */
  | { readonly kind: 'malformed'; readonly message: string };

const anything: CharacterTest = () => true;
const codeOf = (character: string): number => character.codePointAt(0)!;

/** Reads a Lua pattern whose leading `^`, if it is an anchor, has been taken off. */
export function parsePattern(pattern: string): PatternItem[] {
  const characters = [...pattern];
  const items: PatternItem[] = [];
  const malformed = (message: string): PatternItem[] => [...items, { kind: 'malformed', message }];
  let at = 0;

  /** Reads from after a `[`. */
  const readSet = (): CharacterTest | undefined => {
    const isNegated = characters[at] === '^';
    const first = isNegated ? ++at : at;
    do {
      if (at >= characters.length) return undefined;
      at += characters[at] === '%' ? 2 : 1;
    } while (characters[at] !== ']');
    return setOf(characters.slice(first, ++at), isNegated);
  };

  while (at < characters.length) {
    const character = characters[at++]!;
    const next = characters[at];
    if (character === '(') {
      items.push({ kind: next === ')' ? 'position' : 'open' });
      if (next === ')') at++;
    } else if (character === ')') items.push({ kind: 'close' });
    else if (character === '$' && next === undefined) items.push({ kind: 'end' });
    else if (character === '%' && next === undefined) return malformed("malformed pattern (ends with '%')");
    else if (character === '%' && next === 'b') {
      const [opener, closer] = characters.slice(at + 1, (at += 3));
      if (!opener || !closer) return malformed("malformed pattern (missing arguments to '%b')");
      items.push({ kind: 'balance', opener: codeOf(opener), closer: codeOf(closer) });
    } else if (character === '%' && /\d/.test(next!)) items.push({ kind: 'again', capture: Number(characters[at++]) });
    else if (character === '%' && next === 'f') {
      if (characters[at + 1] !== '[') return malformed("missing '[' after '%f' in pattern");
      at += 2;
      const test = readSet();
      if (!test) return malformed("malformed pattern (missing ']')");
      items.push({ kind: 'frontier', test });
    } else {
      let test: CharacterTest | undefined;
      if (character === '[') test = readSet();
      else if (character === '%') test = escaped(characters[at++]!);
      else test = character === '.' ? anything : exactly(character);
      if (!test) return malformed("malformed pattern (missing ']')");
      const count = characters[at];
      const isCounted = count === '?' || count === '*' || count === '+' || count === '-';
      items.push({ kind: isCounted ? count : 'one', test });
      if (isCounted) at++;
    }
  }
  return items;
}

/** `members` ends with the set's `]`. */
function setOf(members: readonly string[], isNegated: boolean): CharacterTest {
  const tests: CharacterTest[] = [];
  const last = members.length - 1;
  for (let at = 0; at < last; at++) {
    if (members[at] === '%') tests.push(escaped(members[++at]!));
    else if (members[at + 1] === '-' && at + 2 < last) {
      const [low, high] = [codeOf(members[at]!), codeOf(members[(at += 2)]!)];
      tests.push((code) => code >= low && code <= high);
    } else tests.push(exactly(members[at]!));
  }
  const has: CharacterTest = (code) => tests.some((test) => test(code)) !== isNegated;
  const known: boolean[] = [];
  return (code) => (code < 0x100 ? (known[code] ??= has(code)) : has(code));
}
