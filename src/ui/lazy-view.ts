import type { CSSResult, ReactiveElement } from 'lit';
import { trackWork } from './work.js';

/** Another look for a field, which loads on demand. Until it is there, and if it fails, the field has its usual look. */
export function lazyView<View extends { readonly styles: CSSResult }>(
  load: () => Promise<View>,
): (field: ReactiveElement) => View | undefined {
  let view: View | undefined;
  const waiting = new WeakSet<ReactiveElement>();

  async function fetchFor(field: ReactiveElement): Promise<void> {
    waiting.add(field);
    try {
      view = await load();
      field.requestUpdate();
    } catch {
      // The field asks again when it next renders.
    }
    waiting.delete(field);
  }

  return (field) => {
    if (!view) return void (waiting.has(field) || trackWork(field, 'render', fetchFor(field)));
    const { adoptedStyleSheets: sheets, activeElement } = field.renderRoot as ShadowRoot;
    if (sheets.includes(view.styles.styleSheet!)) return view;
    // A control does not change while it is being used.
    if (activeElement) return undefined;
    sheets.push(view.styles.styleSheet!);
    return view;
  };
}
