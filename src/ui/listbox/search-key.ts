const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

let compare: ((a: string, b: string) => number) | undefined;
/** One spelling for each group that the collation takes for equal, in its order. */
let spellings: string[] = [];
const keys = new Map<string, string>();

/** The first spelling seen that equals this character apart from accents and script variants: L for Ł, AE for Æ. */
function keyOf(character: string): string {
  if (!compare) {
    // English has the root collation. Polish would keep Ł and L apart, yet people type one for the other.
    compare = new Intl.Collator('en', { sensitivity: 'base' }).compare;
    const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
    spellings = ['', ...'0123456789', ...LETTERS, ...pairs].sort(compare);
  }
  let [low, high] = [0, spellings.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = compare(character, spellings[middle]!);
    if (order === 0) return spellings[middle]!;
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  spellings.splice(low, 0, character);
  return character;
}

/**
 * Text in a form in which a plain search finds what a person means. A collator can only compare whole texts, so each
 * character is looked up in it once.
 */
export function searchKey(text: string): string {
  return text
    .replace(/[\p{Quotation_Mark}ʻʼ`´]/gu, "'")
    .normalize('NFKD')
    .toUpperCase()
    .replace(/\p{Dash}/gu, '-')
    .replace(/[^\s -~]/gu, (character) => keys.get(character) ?? keys.set(character, keyOf(character)).get(character)!);
}
