const GAP = String.raw`(?:\s|--\[\[[^\]]*\]\]|--(?!\[\[).*\n)*`;
const NAME = String.raw`(?:"([^"\\\n]*)"|'([^'\\\n]*)'|\[\[([^\]\n]*)\]\])`;
const ARGUMENT = new RegExp(String.raw`^${GAP}(?:${NAME}|[(,]${GAP}${NAME}${GAP}[),])`);
const START = /(?:--)?\[(=*)\[|--|["']|(?<!\w|[^.]\.|[^:]:)require\b/g;

/** The module names that a source spells out, as in `require("icon")` or `pcall(require, "icon")`; each once. */
export function literalRequires(source: string): string[] {
  const names = new Set<string>();
  const last = source.lastIndexOf('require');
  for (let at = 0; at <= last;) {
    START.lastIndex = at;
    const found = START.exec(source);
    if (!found) break;
    const [opener, level] = found;
    at = START.lastIndex;
    if (opener === 'require') {
      const name = ARGUMENT.exec(source.slice(at, at + 1000))?.slice(1);
      if (name) names.add(name.join(''));
    } else if (opener === '"' || opener === "'") {
      while (at < last && source[at] !== opener) at += source[at] === '\\' ? 2 : 1;
      at++;
    } else {
      const closer = level === undefined ? '\n' : `]${level}]`;
      at = source.indexOf(closer, at) + 1 || Infinity;
    }
  }
  return [...names];
}
