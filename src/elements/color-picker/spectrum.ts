import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { styleMap } from '../../ui/style-map.js';
import { drag } from '../../ui/picker/drag.js';
import type { ColorEditor } from './color-editor.js';

/** Steps in saturation and brightness. */
const KEY_STEPS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-0.01, 0],
  ArrowRight: [0.01, 0],
  ArrowDown: [0, -0.01],
  ArrowUp: [0, 0.01],
  PageDown: [0, -0.1],
  PageUp: [0, 0.1],
  Home: [-1, 0],
  End: [1, 0],
};

const share = (value: number): number => Math.max(0, Math.min(value, 1));
const percent = (value: number): number => Math.round(value * 100);

/** A pad for saturation and brightness. That of vanilla-colorful needs `innerHTML` and a `<style>`, which policies forbid. */
export function shadePad({ color, change, endGesture, localize }: ColorEditor): TemplateResult {
  const [saturation, brightness] = [percent(color.saturation), percent(color.brightness)];
  const onPointerDown = (event: PointerEvent): void => {
    (event.currentTarget as HTMLElement).focus({ preventScroll: true });
    drag(event, ({ x, y }) => change({ saturation: share(x), brightness: share(1 - y) }), endGesture);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [right, up] = KEY_STEPS[event.key]?.map((step) => (event.shiftKey ? step * 10 : step)) ?? [];
    if (right === undefined || event.altKey) return;
    event.preventDefault();
    change({ saturation: share(color.saturation + right), brightness: share(color.brightness + up!) });
    endGesture();
  };
  return html`<div
    class="pad"
    role="slider"
    tabindex="0"
    aria-label=${localize('color.shade')}
    aria-valuenow=${saturation}
    aria-valuetext=${localize('color.shadeValue', { saturation, brightness })}
    @pointerdown=${onPointerDown}
    @keydown=${onKeyDown}
  >
    <div class="thumb" style=${styleMap({ left: `${saturation}%`, top: `${100 - brightness}%` })}></div>
  </div>`;
}

export function slider(channel: 'hue' | 'alpha', { color, change, endGesture, localize }: ColorEditor): TemplateResult {
  const [message, max, scale, unit] =
    channel === 'hue' ? (['color.hue', 360, 1, '°'] as const) : (['color.opacity', 100, 100, '%'] as const);
  const value = Math.round(color[channel] * scale);
  return html`<input
    class=${channel}
    type="range"
    max=${max}
    aria-label=${localize(message)}
    aria-valuetext="${value}${unit}"
    .value=${live(`${value}`)}
    @input=${(event: Event) => change({ [channel]: (event.target as HTMLInputElement).valueAsNumber / scale })}
    @change=${endGesture}
  />`;
}
