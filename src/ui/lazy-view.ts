import type { CSSResult, ReactiveElement } from 'lit';
import { addStyles, hasStyles } from './portable-styles.js';
import { Slices } from './slices.js';
import { trackWork } from './work.js';

/**
 * Another look for a field, which loads on demand. Until it is there, and if it fails, the field has its usual look.
 * The fields that have waited change in slices, by the `cost` of drawing each.
 */
export function lazyView<View extends { readonly styles: CSSResult }>(
  load: () => Promise<View>,
): (field: ReactiveElement, cost?: number) => View | undefined {
  let view: View | undefined;
  let loading: Promise<void> | undefined;
  const waiting = new Map<ReactiveElement, number>();
  const changes = new Slices<[ReactiveElement, number]>({
    handle: ([field]) => field.requestUpdate(),
    cost: ([, cost]) => cost,
    // A field draws itself again for printing.
    flush() {},
  });

  async function fetchView(): Promise<void> {
    // After a failure, a field asks again when it next renders.
    view = await load().catch(() => undefined);
    if (view) changes.add([...waiting]);
    waiting.clear();
    loading = undefined;
    await changes.done;
  }

  return (field, cost = 1) => {
    if (!view) {
      if (!waiting.has(field)) void trackWork(field, 'render', (loading ??= fetchView()));
      return void waiting.set(field, cost);
    }
    const root = field.renderRoot as ShadowRoot;
    // A control does not change while it is being used.
    if (root.activeElement && !hasStyles(root, view.styles)) return undefined;
    addStyles(root, view.styles);
    return view;
  };
}
