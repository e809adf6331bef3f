import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { normalizeColor, readColor } from '../../formats/color-value.js';
import type { PickerVariant } from '../../common/vocabulary.js';
import { Palette } from '../../ui/generated/glyphs.js';
import { styleMap } from '../../ui/style-map.js';
import type { PanelLink } from '../../ui/picker/panel-link.js';
import { PickerElement, type PickerKind } from '../../ui/picker/picker-element.js';

/**
 * A colour in hex, `rgb()` or `hsl()` notation, typed or picked from a spectrum, a grid or a palette.
 *
 * @tag assistant-color-picker
 * @csspart box - The outline with its label.
 * @csspart control - The native `<input>`.
 * @csspart toggle - The button that opens the panel.
 * @csspart panel - The surface that holds the colours.
 * @csspart swatch - The sample of the colour beside the text.
 * @csspart error - The reason why the value is invalid.
 */
export class AssistantColorPicker extends PickerElement {
  /** Where the panel shows: in a modal dialog, in a pop-up at the field, or always, below the field. */
  @property({ attribute: 'picker-variant' }) override pickerVariant: PickerVariant = 'Static';

  /** A hint inside the empty field. If it is a colour, the field starts with it. */
  @property() placeholder = '';

  /** Lets the user pick an opacity. */
  @property({ type: Boolean, attribute: 'show-alpha' }) showAlpha = true;

  /** Lets the user switch between spectrum, grid and palette. */
  @property({ type: Boolean, attribute: 'show-toolbar' }) showToolbar = true;

  /** Lets the user switch between HEX, RGB and HSL. */
  @property({ type: Boolean, attribute: 'show-mode-switch' }) showModeSwitch = true;

  /** @internal */
  protected readonly kind: PickerKind = {
    glyph: Palette,
    choose: 'picker.chooseColor',
    defaultPresentation: 'static',
    load: () => import('./color-panel.js'),
  };

  /** @internal */
  protected readonly reformat = normalizeColor;

  /** @internal */
  protected get format(): string {
    return '#RRGGBB';
  }

  /** @internal */
  protected get expectation(): string {
    return this.localize('picker.invalidColor');
  }

  /** @internal */
  protected override get defaultValue(): string {
    return normalizeColor(this.placeholder ?? '') ?? '';
  }

  /** @internal */
  protected renderField(): TemplateResult {
    const { notation, channels: [first, second, third, alpha] = [0, 0, 0, 0] } = readColor(this.value) ?? {};
    // The field reads more spellings than CSS does.
    const paint =
      notation === 'hsl'
        ? `hsl(${first} ${second}% ${third}% / ${alpha})`
        : `rgb(${first} ${second} ${third} / ${alpha})`;
    const swatch = html`<span class="swatch" part="swatch" style=${styleMap({ '--_swatch': paint })}></span>`;
    return this.renderBox([this.placeholder], '', swatch);
  }

  /** @internal */
  protected renderPanel(link: PanelLink): TemplateResult {
    return html`<afpk-colors
      exportparts="panel"
      .link=${link}
      .showAlpha=${this.showAlpha}
      .showToolbar=${this.showToolbar}
      .showModeSwitch=${this.showModeSwitch}
    ></afpk-colors>`;
  }
}
