import '@material/web/slider/slider.js';
import type { MdSlider } from '@material/web/slider/slider.js';
import { css, html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { normalizeNumber, numberAsText } from '../../manifest/text-rules.js';
import { color, rem } from '../../ui/theme.js';

const MOST_TICKS = 20;

export interface Slider {
  readonly name: string;
  /** What a screen reader says after the name. No id reaches into Material's shadow root. */
  readonly description: string;
  readonly value: string;
  /** The value in the form's language, or the words for none. */
  readonly text: string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly disabled: boolean;
  readonly invalid: boolean;
  edit(value: string): void;
  commit(): void;
}

export const styles = css`
  .box:has(.slider) {
    --_top-space: 8px;
    --_bottom-space: 8px;
    cursor: default;
  }

  .slider {
    display: flex;
    box-sizing: border-box;
    align-items: center;
    gap: 8px;
  }

  afmd-slider {
    flex: 1;
    min-inline-size: ${rem(5)};
    margin-inline-start: -10px;
  }

  afmd-slider::part(focus-ring) {
    color: var(--md-focus-ring-color, ${color('primary')});
  }

  .unset afmd-slider {
    --md-slider-handle-color: ${color('outline')};
  }

  [part='value'] {
    min-width: 4ch;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
`;

export function renderSlider(slider: Slider): TemplateResult {
  const { value, text, min, max, step } = slider;
  const isSet = Boolean(normalizeNumber(value));
  const take = ({ target }: Event): void => slider.edit(numberAsText((target as MdSlider).value!));
  // Without a value the handle rests at the start, and choosing that place moves nothing.
  const takeStart = (event: Event): void => {
    const isChoice = event.type === 'click' || /^(Arrow|Home|Page)/.test((event as KeyboardEvent).key);
    if (isSet || slider.disabled || !isChoice) return;
    take(event);
    slider.commit();
  };
  return html`<div class="slider ${isSet ? '' : 'unset'}">
    <afmd-slider
      part="control"
      .ariaLabel=${slider.name}
      .ariaValueText=${text}
      .min=${min}
      .max=${max}
      .step=${step}
      .ticks=${(max - min) / step <= MOST_TICKS}
      .value=${live(isSet ? Math.min(Math.max(Number(value), min), max) : min)}
      ?disabled=${slider.disabled}
      @input=${take}
      @change=${slider.commit}
      @click=${takeStart}
      @keyup=${takeStart}
      ${ref((element) => void describe(element as MdSlider | undefined, slider))}
    ></afmd-slider>
    <bdi part="value" aria-hidden="true">${text}</bdi>
  </div>`;
}

async function describe(element: MdSlider | undefined, { description, invalid }: Slider): Promise<void> {
  await element?.updateComplete;
  const input = element?.renderRoot?.querySelector('input');
  input?.setAttribute('aria-description', description);
  input?.setAttribute('aria-invalid', String(invalid));
}
