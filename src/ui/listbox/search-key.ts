const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
/**
 * These million characters have no second spelling, and sorting them into `spellings` would take minutes. The common
 * ideographs are not among them: some equal a radical, which text from a PDF often has in their place.
 */
const ONLY_ITSELF = /[\p{Private_Use}\p{Unassigned}]|(?![\u4e00-\u9fff])\p{Unified_Ideograph}/u;

let compare: ((a: string, b: string) => number) | undefined;
/** One spelling for each group that the collation takes for equal, in its order. */
let spellings: string[] = [];
/** By code point. An array that starts empty would turn sparse, and slow. */
const keys = new Array<string | undefined>(0x10000);

/** The first spelling seen that equals this character apart from accents and script variants: L for Ł, AE for Æ. */
function spellingOf(character: string): string {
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

function keyOf(character: string): string {
  return character
    .replace(/[\p{Quotation_Mark}ʻʼ`´]/u, "'")
    .normalize('NFKD')
    .toUpperCase()
    .replace(/\p{Dash}/gu, '-')
    .replace(/[^\s -~]/gu, spellingOf);
}

/**
 * Text in a form in which a plain search finds what a person means. A collator can only compare whole texts, so each
 * character is looked up in it once.
 */
export function searchKey(text: string): string {
  let key = '';
  for (const character of text) {
    key += keys[character.codePointAt(0)!] ??= ONLY_ITSELF.test(character) ? character : keyOf(character);
  }
  return key;
}
