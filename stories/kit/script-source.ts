const LINE_LENGTH = 80;

const quoted = (text: string): string =>
  text.includes('\n') ? `\`${text.replace(/[`\\]|\$\{/g, '\\$&')}\`` : JSON.stringify(text);

function literal(value: unknown, indent: string): string {
  // Inside a script, "</script" would end it, and "<!--" could hide its end.
  if (typeof value === 'string') return quoted(value).replace(/<(?=\/script|!--)/gi, '\\x3c');
  if (typeof value !== 'object' || value === null) return String(value);
  const inner = `${indent}  `;
  const keyOf = (key: string): string => (/^[a-z]\w*$/i.test(key) ? key : literal(key, ''));
  const [open, close, entries] = Array.isArray(value)
    ? ['[', ']', value.map((entry) => literal(entry, inner))]
    : ['{ ', ' }', Object.entries(value).map(([key, entry]) => `${keyOf(key)}: ${literal(entry, inner)}`)];
  const line = open + entries.join(', ') + close;
  if (line.length <= LINE_LENGTH && !line.includes('\n')) return line;
  return `${open.trim()}\n${entries.map((entry) => `${inner}${entry},\n`).join('')}${indent}${close.trim()}`;
}

/** The statement that sets a property of the first `tag` in a page. A function must use nothing from around it. */
export const assignment = (tag: string, property: string, value: unknown): string =>
  `  document.querySelector("${tag}").${property} = ${literal(value, '  ')};`;
