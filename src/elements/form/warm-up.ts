import { drawNow } from './draw-now.js';

const SAMPLES = [['text-area', { isSingleLine: true }], ['text-area'], ['dropdown'], ['switch'], ['button']] as const;

let isWarm = false;

/**
 * Lays out the usual components and removes them before any paint. Half of a first form's time goes into compiling code,
 * templates and styles and into finding fonts, and the wait for the plugin leaves room for that.
 */
export function warmUp(root: ParentNode): void {
  if (isWarm) return;
  isWarm = true;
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
