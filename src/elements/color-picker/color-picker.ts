import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { normalizeColor, readColor } from '../../formats/color-value.js';
import type { PickerVariant } from '../../common/vocabulary.js';
import { COLOR_PICKER } from '../../manifest/components/pickers.js';
import type { FieldRules } from '../../ui/field-element.js';
import { Palette } from '../../ui/generated/glyphs.js';
import { styleMap } from '../../ui/style-map.js';
import type { PanelLink } from '../../ui/picker/panel-link.js';
import { PickerElement, type PickerKind } from '../../ui/picker/picker-element.js';

/**
 * @tag assistant-color-picker
 * @csspart box - The outline with its label.
 * @csspart control - The native `<input>`.
 * @csspart toggle - The button that opens the panel.
 * @csspart panel - The surface that holds the colours.
 * @csspart swatch - The sample of the colour beside the text.
 * @csspart error - The reason why the value is invalid.
 */
export class AssistantColorPicker extends PickerElement {
  @property({ attribute: 'picker-variant' }) override pickerVariant: PickerVariant =
    COLOR_PICKER.defaults.PickerVariant;

  @property() placeholder = COLOR_PICKER.defaults.Placeholder;

  @property({ type: Boolean, attribute: 'show-alpha' }) showAlpha = COLOR_PICKER.defaults.ShowAlpha;

  @property({ type: Boolean, attribute: 'show-toolbar' }) showToolbar = COLOR_PICKER.defaults.ShowToolbar;

  @property({ type: Boolean, attribute: 'show-mode-switch' }) showModeSwitch = COLOR_PICKER.defaults.ShowModeSwitch;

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
  protected override get rules(): FieldRules {
    const violation = { flag: 'badInput', message: 'picker.invalidColor' } as const;
    return { check: (value) => (normalizeColor(value as string) === undefined ? violation : undefined) };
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
