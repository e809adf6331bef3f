import { child, elements, setting, textOf } from './xml.js';
import type { XmlElement } from './xml.js';

/** A number, a letter, or something that is in brackets already. */
const ATOM = /^([\d.]*|\p{L}\p{M}*|.|\([^()]*\))$/u;
/** What a line writes with an operator, where the page shows its extent by position. */
const COMPOUND = /^(f|nary|rad|sSup|sSubSup)$/;

const grouped = (text: string): string => (ATOM.test(text) ? text : `(${text})`);
const operand = (text: string): string => (/^[^(].*[+−-]|\)\s*[+−-]/.test(text) ? `(${text})` : text);
const script = (sign: string, text: string): string => text && sign + grouped(text);

/** One of Office's formulas on a line. Its letters alone would turn a half into 12. */
export function officeFormula(node: XmlElement | undefined): string {
  if (!node || node.name.endsWith('Pr') || node.name === 'del') return '';
  const part = (name: string): string => officeFormula(child(node, name));
  const all = (name: string, separator: string): string => elements(node, name).map(officeFormula).join(separator);
  const option = (name: string): string | undefined => setting(node, `${node.name}Pr`, name);
  const scripts = (): string => script('_', part('sub')) + script('^', part('sup'));
  const base = (): string =>
    elements(child(node, 'e')).some(({ name }) => COMPOUND.test(name)) ? `(${part('e')})` : part('e');
  switch (node.name) {
    case 't':
      return textOf(node);
    case 'f':
      return `${grouped(part('num'))}${option('type') === 'noBar' ? '¦' : '/'}${grouped(part('den'))}`;
    case 'sSub':
    case 'sSup':
    case 'sSubSup':
      return base() + scripts();
    case 'sPre':
      return `${scripts()} ${base()}`;
    case 'acc':
      return grouped(part('e')) + (option('chr') ?? '\u0302');
    case 'bar':
      return grouped(part('e')) + (option('pos') === 'top' ? '\u0305' : '\u0332');
    case 'limUpp':
      return base() + script('^', part('lim'));
    case 'nary':
      return `${option('chr') ?? '∫'}${scripts()} ${operand(part('e'))}`;
    case 'rad':
      return part('deg') ? `${grouped(part('e'))}^(1/${grouped(part('deg'))})` : `√${grouped(part('e'))}`;
    case 'd':
      return `${option('begChr') ?? '('}${all('e', option('sepChr') ?? '|')}${option('endChr') ?? ')'}`;
    case 'func':
      return `${part('fName')} ${operand(part('e'))}`;
    case 'limLow':
      return part('e') + script('_', part('lim'));
    case 'm':
      return all('mr', '; ');
    case 'mr':
    case 'eqArr':
      return all('e', ', ');
    default:
      return sequence(elements(node));
  }
}

/** Keeps a neighbour from being read as part of a fraction, a root or an exponent. */
function sequence(nodes: readonly XmlElement[]): string {
  const terms = nodes.map((node) => ({ name: node.name, text: officeFormula(node) })).filter(({ text }) => text);
  const written = terms.map(({ name, text }, index) => {
    const touchesNext = /^[\p{L}\p{N}(√!]/u.test(terms[index + 1]?.text ?? '');
    const touchesLast = /[\p{L}\p{N})/÷]$/u.test(terms[index - 1]?.text ?? '');
    if (name === 'f' && (touchesNext || touchesLast)) return `(${text})`;
    return touchesNext && /^(rad|sSu[bp]\w*|func|nary)$/.test(name) ? `${text} ` : text;
  });
  return written.join('');
}
