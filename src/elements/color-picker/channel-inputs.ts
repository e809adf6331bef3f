import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { readColor } from '../../formats/color-value.js';
import type { MessageId } from '../../ui/localize.js';
import type { ColorEditor } from './color-editor.js';
import { toChannels, toHsva, writeColor, type Channels, type Notation } from './color-model.js';

type Channel = [letter: string, name: MessageId, max: number];

const OPACITY: Channel = ['A', 'color.opacity', 1];
const CHANNELS: Record<'rgb' | 'hsl', Channel[]> = {
  rgb: [['R', 'color.red', 255], ['G', 'color.green', 255], ['B', 'color.blue', 255], OPACITY],
  hsl: [['H', 'color.hue', 360], ['S', 'color.saturation', 100], ['L', 'color.lightness', 100], OPACITY],
};

/** Inputs for the numbers of a colour. What the user is typing stays as it is until they leave the input. */
export class ChannelInputs {
  #draft: { index: number; text: string } | undefined;

  constructor(private readonly redraw: () => void) {}

  render(notation: Notation, editor: ColorEditor): TemplateResult {
    const inputs = notation === 'hex' ? this.#renderHex(editor) : this.#renderNumbers(notation, editor);
    return html`<div class="channels" @change=${editor.endGesture} @focusout=${() => this.#keep(undefined)}>
      ${inputs}
    </div>`;
  }

  #renderHex({ color, isEmpty, change, localize }: ColorEditor): TemplateResult {
    const onInput = (event: Event): void => {
      const text = (event.target as HTMLInputElement).value;
      const reading = readColor(text) ?? readColor(`#${text.trim()}`);
      this.#keep({ index: 0, text });
      if (reading) change(toHsva(reading, color));
    };
    return html`<label>
      <span aria-hidden="true">HEX</span>
      <input
        autocomplete="off"
        spellcheck="false"
        aria-label=${localize('color.hex')}
        .value=${this.#text(0, isEmpty ? '' : writeColor(color, 'hex'))}
        @input=${onInput}
      />
    </label>`;
  }

  #renderNumbers(
    notation: 'rgb' | 'hsl',
    { color, isEmpty, hasAlpha, change, localize }: ColorEditor,
  ): TemplateResult[] {
    const channels = toChannels(color, notation);
    return CHANNELS[notation].slice(0, hasAlpha ? 4 : 3).map(([letter, name, max], index) => {
      const onInput = (event: Event): void => {
        const { value: text, valueAsNumber } = event.target as HTMLInputElement;
        this.#keep({ index, text });
        if (Number.isNaN(valueAsNumber)) return;
        const edited = channels.with(index, Math.max(0, Math.min(valueAsNumber, max))) as Channels;
        change(toHsva({ notation, channels: edited }, color));
      };
      return html`<label>
        <span aria-hidden="true">${letter}</span>
        <input
          type="number"
          min="0"
          max=${max}
          step=${max === 1 ? 0.01 : 1}
          aria-label=${localize(name)}
          .value=${this.#text(index, isEmpty ? '' : `${channels[index]}`)}
          @input=${onInput}
        />
      </label>`;
    });
  }

  #text(index: number, settled: string): unknown {
    return live(this.#draft?.index === index ? this.#draft.text : settled);
  }

  #keep(draft: { index: number; text: string } | undefined): void {
    this.#draft = draft;
    this.redraw();
  }
}
