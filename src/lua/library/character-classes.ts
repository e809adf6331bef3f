export type CharacterTest = (code: number) => boolean;

/** Within ASCII these are C's classes. Digits stay ASCII, so that `tonumber` can read whatever `%d` finds. */
const CLASSES = new Map(
  Object.entries({
    a: /\p{L}/u,
    c: /\p{Cc}/u,
    d: /\d/,
    g: /[^\p{Cc}\p{White_Space}]/u,
    l: /\p{Ll}/u,
    p: /[\p{P}$+<=>^`|~]/u,
    s: /\p{White_Space}/u,
    u: /\p{Lu}/u,
    w: /[\p{L}\d]/u,
    x: /[\da-f]/i,
    z: /\0/,
  }).map(([letter, members]) => [letter, remembering(members)]),
);

function remembering(members: RegExp): CharacterTest {
  const [UNKNOWN, INSIDE, OUTSIDE] = [0, 1, 2];
  let answers: Uint8Array | undefined;
  return (code) => {
    if (code > 0xffff) return members.test(String.fromCodePoint(code));
    answers ??= new Uint8Array(0x10000);
    if (answers[code] === UNKNOWN) answers[code] = members.test(String.fromCharCode(code)) ? INSIDE : OUTSIDE;
    return answers[code] === INSIDE;
  };
}

export function exactly(character: string): CharacterTest {
  const wanted = character.codePointAt(0);
  return (code) => code === wanted;
}

/** What `%` and this character stand for. */
export function escaped(character: string): CharacterTest {
  const test = CLASSES.get(character.toLowerCase());
  if (!test) return exactly(character);
  return CLASSES.has(character) ? test : (code) => !test(code);
}
