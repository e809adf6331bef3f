import { RENDERED_ID } from '../../ui/rendered-html.js';
import { nextPaint } from '../../ui/slices.js';
import { drawNow } from './draw-now.js';

const SAMPLES = [['text-area', { isSingleLine: true }], ['text-area'], ['dropdown'], ['switch'], ['button']] as const;

let isWarm = false;

/**
 * Lays out the usual components and removes them before any paint. Half of a first form's time goes into compiling code,
 * templates and styles and into finding fonts, and the wait for the plugin leaves room for that.
 */
export function warmUp(root: ShadowRoot): void {
  if (isWarm) return;
  isWarm = true;
  // A script from the cache runs before the first paint, which a server's HTML must not wait for.
  if (root.getElementById(RENDERED_ID)) void nextPaint().then(() => drawSamples(root));
  else drawSamples(root);
}

function drawSamples(root: ShadowRoot): void {
  const holder = document.createElement('div');
  holder.style.cssText = 'position:fixed;visibility:hidden';
  root.append(holder);
  for (const [name, properties] of SAMPLES) {
    const sample = Object.assign(document.createElement(`assistant-${name}`), { label: 'A sample label' }, properties);
    holder.append(sample);
    drawNow(sample);
  }
  void holder.offsetHeight;
  holder.remove();
}
