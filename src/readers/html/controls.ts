import { oneLine } from '../markdown/escape.js';

/** How forms, wikis and note-taking programs write an item of a checklist, and a ticked one. */
const CHECKLISTS: readonly [item: string, ticked: string][] = [
  ['[role=checkbox], [role=radio], [role=switch]', '[aria-checked=true]'],
  ['li[data-checked], ul[data-checked] > li', '[data-checked=true], [data-checked=true] > li:not([data-checked])'],
  ['li[data-list=checked], li[data-list=unchecked]', '[data-list=checked]'],
  ['.inline-task-list > li, .tox-checklist > li', '.checked, .tox-checklist--checked'],
  ['.checkbox-on, .checkbox-off', '.checkbox-on'],
  ['[data-tag^=to-do]', '[data-tag*=completed]'],
];
/** Icon fonts draw a table's yes and no into empty elements. */
const ICONS: readonly [RegExp, string][] = [
  [/\b(fa|bi|glyphicon|icon|mdi)-(check-square|square-check)/, '☑'],
  [/\b(fa|bi|glyphicon|icon|mdi)-(circle-)?(check|ok)\b/, '✓'],
  [/\b(fa|bi|glyphicon|icon|mdi)-(circle-)?(times|xmark|x|remove)(-circle|-lg)?(\s|$)/, '✗'],
];
const WITHOUT_SHOWN_VALUE = /^(hidden|password|submit|button|reset|image|file|search)$/;

/** Turns ticks and entries into text. Readability would take the controls out, and their state with them. */
export function writeOutControls(page: Document): void {
  const all = (selector: string): Element[] => Array.from(page.querySelectorAll(selector));
  const mark = (isTicked: boolean): string => (isTicked ? '[x] ' : '[ ] ');
  for (const [items, ticked] of CHECKLISTS) {
    for (const item of all(items)) {
      if (item.localName === 'input' || item.querySelector('input[type=checkbox], input[type=radio]')) continue;
      const line = item.firstChild?.nodeName === 'P' ? item.firstChild : item;
      line.insertBefore(page.createTextNode(mark(item.matches(ticked))), line.firstChild);
    }
  }
  for (const input of all('input')) {
    const type = input.getAttribute('type')?.toLowerCase() ?? '';
    const value = WITHOUT_SHOWN_VALUE.test(type) ? '' : (input.getAttribute('value') ?? '');
    input.replaceWith(/^(checkbox|radio)$/.test(type) ? mark(input.hasAttribute('checked')) : ` ${value} `);
  }
  for (const select of all('select')) {
    const chosen = Array.from(select.querySelectorAll('option[selected]'), (option) => oneLine(option.textContent));
    select.replaceWith(` ${chosen.join(', ')} `);
  }
  for (const icon of all('td i, td span, td svg, li i')) {
    if (icon.localName !== 'svg' && icon.firstChild) continue;
    const sign = ICONS.find(([pattern]) => pattern.test(icon.getAttribute('class') ?? ''))?.[1];
    const text = sign ?? icon.getAttribute('aria-label') ?? icon.querySelector('title')?.textContent;
    if (text) icon.replaceWith(`${text} `);
  }
}
