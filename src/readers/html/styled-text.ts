import { symbolCharacter } from '../office/symbol-font.js';

const TEXT_NODE = 3;
const SYMBOL_FONT = /^["'\s]*((?:wing|web)dings(?: [23])?|symbol)["'\s]*(,|$)/i;
/** Styles that change what a text says, and the tags that say the same. */
const MEANINGS: readonly [RegExp, string][] = [
  [/text-decoration[\w-]*\s*:[^;]*line-through/i, 'del'],
  [/vertical-align\s*:\s*super/i, 'sup'],
  [/vertical-align\s*:\s*sub/i, 'sub'],
];

/** Puts into the text what only its style tells: a J in Wingdings is a smile, and an m in Symbol is a µ. */
export function applyTextStyles(page: Document): void {
  const classStyles = classStylesOf(page);
  const open: [Element, string | undefined][] = page.body ? [[page.body, undefined]] : [];
  for (let next; (next = open.pop());) {
    const [element, inherited] = next;
    const classes = element.getAttribute('class')?.split(/\s+/) ?? [];
    const style = [...classes.map((name) => classStyles.get(name) ?? ''), element.getAttribute('style') ?? ''].join(
      ';',
    );
    const family = /.*(?:^|[;\s])font-family\s*:([^;]*)/is.exec(style)?.[1] ?? element.getAttribute('face');
    const font = family ? SYMBOL_FONT.exec(family)?.[1] : inherited;
    for (let child = element.firstChild; child; child = child.nextSibling) {
      if (child.nodeType === child.ELEMENT_NODE) open.push([child as Element, font]);
      else if (font && child.nodeType === TEXT_NODE) {
        child.nodeValue = child.nodeValue!.replace(/[!-~\xa1-\xff\uf021-\uf0ff]/g, (sign) =>
          symbolCharacter(font, sign.charCodeAt(0)),
        );
      }
    }
    if (!/^(span|font|p|td)$/.test(element.localName)) continue;
    for (const [, tag] of MEANINGS.filter(([pattern]) => pattern.test(style))) {
      if (element.localName === 'td' && tag !== 'del') continue;
      const wrapper = page.createElement(tag);
      while (element.firstChild) wrapper.appendChild(element.firstChild);
      element.appendChild(wrapper);
    }
  }
}

/** Word processors export their styles as rules for one class each. Other selectors are passed over. */
function classStylesOf(page: Document): Map<string, string> {
  const styles = new Map<string, string>();
  for (const { textContent } of Array.from(page.querySelectorAll('style'))) {
    for (const rule of textContent.replace(/<!--|-->/g, '').split('}')) {
      const [selectors = '', declarations = ''] = rule.split('{');
      for (const selector of selectors.split(',')) {
        const name = /^\w*\.([\w-]+)$/.exec(selector.trim())?.[1];
        if (name) styles.set(name, `${styles.get(name) ?? ''};${declarations}`);
      }
    }
  }
  return styles;
}
