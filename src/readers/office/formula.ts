import { child, elements, setting, textOf } from './xml.js';
import type { XmlElement } from './xml.js';

const grouped = (text: string): string => (/^([\p{L}\p{N}.]*|\([^()]*\))$/u.test(text) ? text : `(${text})`);
const script = (sign: string, text: string): string => text && sign + grouped(text);

/** One of Office's formulas on a line. Its letters alone would turn a half into 12. */
export function officeFormula(node: XmlElement | undefined): string {
  if (!node || node.name.endsWith('Pr') || node.name === 'del') return '';
  const part = (name: string): string => officeFormula(child(node, name));
  const all = (name: string, separator: string): string => elements(node, name).map(officeFormula).join(separator);
  const option = (name: string): string | undefined => setting(node, `${node.name}Pr`, name);
  const scripts = (): string => script('_', part('sub')) + script('^', part('sup'));
  switch (node.name) {
    case 't':
      return textOf(node);
    case 'f':
      return `${grouped(part('num'))}${option('type') === 'noBar' ? '¦' : '/'}${grouped(part('den'))}`;
    case 'sSub':
    case 'sSup':
    case 'sSubSup':
      return part('e') + scripts();
    case 'nary':
      return `${option('chr') ?? '∫'}${scripts()} ${part('e')}`;
    case 'rad':
      return part('deg') ? `${grouped(part('e'))}^(1/${grouped(part('deg'))})` : `√${grouped(part('e'))}`;
    case 'd':
      return `${option('begChr') ?? '('}${all('e', option('sepChr') ?? '|')}${option('endChr') ?? ')'}`;
    case 'func':
      return `${part('fName')} ${part('e')}`;
    case 'limLow':
      return part('e') + script('_', part('lim'));
    case 'm':
      return all('mr', '; ');
    case 'mr':
    case 'eqArr':
      return all('e', ', ');
    default:
      return elements(node).map(officeFormula).join('');
  }
}
