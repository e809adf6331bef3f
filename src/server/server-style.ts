/** The checks below take quadratic time on hostile text. What is longer or deeper comes with the script. */
const [MAX_LENGTH, MAX_DEPTH] = [2000, 8];

const STRING = /"[^"\n\r\f]*"|'[^'\n\r\f]*'/g;
/** One declaration. A `;` within a string or parentheses, as in a `data:` URL, does not end it. */
const DECLARATION = /(?:"[^"]*"|'[^']*'|\([^()]*\)|[^;])+/g;

/** Whether a value can stand in a style sheet and end neither its rule nor the `<style>`. */
function isContained(value: string): boolean {
  // Within an unquoted `url(`, a quote starts no string.
  if (/[{}<\\]|\/\*|url\(\s*[^\s"')][^)]*["']/i.test(value)) return false;
  let rest = value.replace(STRING, '');
  for (let depth = 0; depth < MAX_DEPTH; depth++) rest = rest.replace(/\([^()[\]"']*\)|\[[\w\s-]*\]/g, '');
  return !/["'()[\];]/.test(rest);
}

/** An element's inline style. A browser's would drop what is invalid; this drops what could do harm as text. */
export class ServerStyle {
  readonly #values = new Map<string, string>();

  get cssText(): string {
    return [...this.#values].map(([name, value]) => `${name}:${value};`).join('');
  }

  set cssText(text: string) {
    this.#values.clear();
    if (text.length > MAX_LENGTH) return;
    for (const declaration of text.replace(/\/\*.*?\*\//gs, '').match(DECLARATION) ?? []) {
      const [name, ...value] = declaration.split(':');
      this.setProperty(name!.trim(), value.join(':').trim());
    }
  }

  setProperty(name: string, value: string): void {
    if (/^[\w-]+$/.test(name) && value && value.length <= MAX_LENGTH && isContained(value))
      this.#values.set(name, value);
  }

  removeProperty(name: string): void {
    this.#values.delete(name);
  }

  [Symbol.iterator](): Iterator<string> {
    return this.#values.keys();
  }
}
