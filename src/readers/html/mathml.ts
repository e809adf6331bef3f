import { oneLine } from '../markdown/escape.js';

/** One symbol, one number, or something in one pair of brackets needs no further brackets. */
const grouped = (text: string): string => (/^(.?|[\d.]+|\([^()]*\))$/u.test(text) ? text : `(${text})`);
const script = (sign: string, text = ''): string => text && sign + grouped(text);
/** The name of a function may stand before a script as it is. */
const base = (node: Element | undefined, text: string): string => (/^m[io]$/.test(nameOf(node)) ? text : grouped(text));
const nameOf = (node: Element | undefined): string => node?.localName.replace(/.*:/, '') ?? '';

/** A MathML formula on a line. Its letters alone would turn a half into 12. */
export function formulaText(node: Element): string {
  const children = Array.from(node.children);
  const parts = children.map(formulaText);
  const [first = '', second = '', third] = parts;
  switch (nameOf(node)) {
    case 'semantics':
      return first;
    case 'annotation':
    case 'annotation-xml':
    case 'mphantom':
      return '';
    case 'mspace':
      return ' ';
    case 'mtext':
      return ` ${oneLine(node.textContent)} `;
    case 'mfrac':
      return `${grouped(first)}${/^0\D*$/.test(node.getAttribute('linethickness') ?? '') ? '¦' : '/'}${grouped(second)}`;
    case 'msub':
    case 'munder':
      return base(children[0], first) + script('_', second);
    case 'msup':
    case 'mover':
      return base(children[0], first) + script('^', second);
    case 'msubsup':
    case 'munderover':
      return base(children[0], first) + script('_', second) + script('^', third);
    case 'msqrt':
      return `√${grouped(row(children, parts))}`;
    case 'mroot':
      return `${grouped(first)}^(1/${grouped(second)})`;
    case 'mfenced':
      return `${node.getAttribute('open') ?? '('}${parts.join(node.getAttribute('separators')?.[0] ?? ',')}${node.getAttribute('close') ?? ')'}`;
    case 'mtable':
      return parts.join('; ');
    case 'mtr':
    case 'mlabeledtr':
      return parts.join(', ');
    case 'mmultiscripts':
      return parts.join(' ');
    default:
      return children.length ? row(children, parts) : oneLine(node.textContent.replace(/[\u2061-\u2064]/g, ''));
  }
}

/** A fraction beside a factor keeps its brackets, and a script ends before the next term. */
function row(children: readonly Element[], parts: readonly string[]): string {
  const isTerm = (index: number): boolean =>
    index in parts && (nameOf(children[index]) !== 'mo' || /^[([/÷!]?$/.test(parts[index]!));
  const pieces = parts.map((part, index) => {
    let child = children[index]!;
    while (child.children.length === 1 && /^m(row|style)$/.test(nameOf(child))) child = child.children[0]!;
    if (nameOf(child) === 'mfrac') return isTerm(index - 1) || isTerm(index + 1) ? `(${part})` : part;
    return /^m(su|under|over|sqrt|root)/.test(nameOf(child)) && isTerm(index + 1) ? `${part} ` : part;
  });
  return pieces.join('');
}
