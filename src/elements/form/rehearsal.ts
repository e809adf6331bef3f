import { drawNow } from './draw-now.js';

const SAMPLES: [tag: string, properties?: object][] = [
  ['assistant-text-area', { isSingleLine: true }],
  ['assistant-button', { text: 'Sample' }],
  ['assistant-dropdown'],
  ['assistant-switch'],
  ['assistant-text-area'],
];

/**
 * The first element of a kind costs several times what the next does: its templates and styles are parsed, its code
 * is compiled, its fonts are opened. A page pays for that here, once, while it is idle and waits for its first plugin.
 * Each sample is gone again before the next frame.
 */
export function rehearse(root: ParentNode, isWaiting: () => boolean): void {
  globalThis.requestIdleCallback?.(() => {
    const [tag, properties] = (isWaiting() && SAMPLES.shift()) || [];
    if (!tag) return;
    const sample = Object.assign(document.createElement(tag), { label: 'A sample of a label' }, properties);
    (root.querySelector('#card') ?? root).append(sample);
    drawNow(sample);
    sample.getBoundingClientRect();
    sample.remove();
    rehearse(root, isWaiting);
  });
}
