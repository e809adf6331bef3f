import { descendants, elements } from '../xml.js';
import type { XmlElement } from '../xml.js';

/** What a form's labels, fields and boxes show, by id. The text only marks the place of each. */
export function formControls(body: XmlElement): Map<string | undefined, string> {
  const controls = new Map<string | undefined, string>();
  const visit = (element: XmlElement): void => {
    if (element.name === 'form' || element.name === 'forms') elements(element).forEach(visit);
    else controls.set(element.attributes.id ?? '', shownBy(element));
  };
  descendants(body, 'forms').forEach(visit);
  return controls;
}

function shownBy(control: XmlElement): string {
  const { label = '', 'current-value': value, 'current-state': state } = control.attributes;
  const isSelected = ({ attributes }: XmlElement): boolean => attributes['current-selected'] === 'true';
  switch (control.name) {
    case 'checkbox':
    case 'radio':
      return `${state === 'checked' || isSelected(control) ? '☒' : '☐'} ${label}`;
    case 'listbox':
      return elements(control, 'option')
        .filter(isSelected)
        .map(({ attributes }) => attributes.label)
        .join(', ');
    case 'password':
      return '';
    default:
      return value ?? label;
  }
}
