import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { readColor } from '../../formats/color-value.js';
import { baseStyles } from '../../ui/base.styles.js';
import { register } from '../../ui/register.js';
import { styleMap } from '../../ui/style-map.js';
import { panelStyles } from '../../ui/picker/panel.styles.js';
import { PickerPanel } from '../../ui/picker/picker-panel.js';
import { segments } from '../../ui/picker/segments.js';
import { ChannelInputs } from './channel-inputs.js';
import type { ColorEditor } from './color-editor.js';
import { toHsva, writeColor, type Hsva, type Notation } from './color-model.js';
import { colorPanelStyles } from './color-panel.styles.js';
import { shadePad, slider } from './spectrum.js';
import { swatches } from './swatches.js';

const NOTATIONS = { hex: 'HEX', rgb: 'RGB', hsl: 'HSL' };

/**
 * A spectrum, a grid or a palette, above the colour's numbers.
 *
 * @internal
 */
class ColorPanel extends PickerPanel {
  static override styles = [baseStyles, panelStyles, colorPanelStyles];

  @property({ type: Boolean }) showAlpha = true;
  @property({ type: Boolean }) showToolbar = true;
  @property({ type: Boolean }) showModeSwitch = true;

  @state() private color: Hsva = { hue: 220, saturation: 0.8, brightness: 0.8, alpha: 1 };
  @state() private isEmpty = true;
  @state() private notation: Notation = 'hex';
  @state() private view: 'spectrum' | 'grid' | 'palette' = 'spectrum';

  #inputs = new ChannelInputs(() => this.requestUpdate());

  protected adopt(value: string): void {
    const reading = readColor(value);
    this.isEmpty = !reading;
    this.color = reading ? toHsva(reading, this.color) : { ...this.color, alpha: 1 };
    this.notation = reading?.notation ?? this.notation;
  }

  protected focusContent(): void {
    this.renderRoot.querySelector<HTMLElement>('.pad')!.focus();
  }

  protected renderContent(): TemplateResult {
    const { color, notation } = this;
    const view = this.showToolbar ? this.view : 'spectrum';
    const views = {
      spectrum: this.localize('color.spectrum'),
      grid: this.localize('color.grid'),
      palette: this.localize('color.palette'),
    };
    const editor: ColorEditor = {
      color,
      isEmpty: this.isEmpty,
      hasAlpha: this.showAlpha,
      change: (change) => this.#change(change),
      endGesture: () => this.endGesture(),
      localize: (message, parameters) => this.localize(message, parameters),
    };
    const paints = {
      '--_hue': `hsl(${color.hue} 100% 50%)`,
      '--_opaque': writeColor({ ...color, alpha: 1 }, 'rgb'),
      '--_paint': this.isEmpty ? 'transparent' : writeColor(color, 'rgb'),
    };
    return html`
      ${this.showToolbar ? segments(this.localize('color.view'), views, view, (chosen) => (this.view = chosen)) : nothing}
      <div class="colors" style=${styleMap(paints)}>
        ${view === 'spectrum' ? shadePad(editor) : swatches(view, editor)}
        <div class="sliders">
          <div class="preview"></div>
          <div>${slider('hue', editor)}${this.showAlpha ? slider('alpha', editor) : nothing}</div>
        </div>
      </div>
      ${this.#inputs.render(notation, editor)}
      ${this.showModeSwitch ? segments(this.localize('color.notation'), NOTATIONS, notation, (chosen) => this.#rewrite(chosen)) : nothing}
    `;
  }

  #change(change: Partial<Hsva>): void {
    this.color = { ...this.color, ...change, ...(this.showAlpha ? {} : { alpha: 1 }) };
    this.isEmpty = false;
    this.pick(writeColor(this.color, this.notation));
  }

  #rewrite(notation: Notation): void {
    this.notation = notation;
    if (this.isEmpty) return;
    this.#change({});
    this.endGesture();
  }
}

register('afpk-colors', ColorPanel);
