import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Color, Size, Variant } from '../../common/vocabulary.js';
import { BUTTON } from '../../manifest/components/buttons.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { baseStyles } from '../../ui/base.styles.js';
import { PlayArrow } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import { keyword } from '../../ui/keyword.js';
import { longText, shortened } from '../../ui/long-text.js';
import { tone, toneStyles } from '../../ui/tone.js';
import { groupOf, lookOf } from './button-look.js';
import { buttonStyles } from './button.styles.js';

/** Most actions end sooner, and a spinner would only flicker. */
const PROGRESS_DELAY_MS = 300;

const PROGRESS = html`<span class="progress" part="progress" aria-hidden="true"
  ><afmd-circular-progress indeterminate></afmd-circular-progress
></span>`;

/**
 * @tag assistant-button
 * @fires {MouseEvent} click - The user has pressed it.
 * @csspart button - The native `<button>`.
 * @csspart icon - Each icon.
 * @csspart progress - The spinner while it is busy.
 */
export class AssistantButton extends AssistantElement {
  static override styles = [baseStyles, toneStyles, buttonStyles];
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  @property() text = BUTTON.defaults.Text;

  @property({ type: Boolean, attribute: 'is-icon-button' }) isIconButton = BUTTON.defaults.IsIconButton;

  @property() variant: Variant = BUTTON.defaults.Variant;

  @property() color: Color = BUTTON.defaults.Color;

  @property() size: Size = BUTTON.defaults.Size;

  @property({ type: Boolean, attribute: 'is-full-width', reflect: true }) isFullWidth = BUTTON.defaults.IsFullWidth;

  @property({ attribute: 'start-icon' }) startIcon = BUTTON.defaults.StartIcon;

  @property({ attribute: 'end-icon' }) endIcon = BUTTON.defaults.EndIcon;

  @property({ attribute: 'icon-color' }) iconColor: Color = BUTTON.defaults.IconColor;

  @property({ attribute: 'icon-size' }) iconSize: Size = BUTTON.defaults.IconSize;

  /** Keeps the user from pressing it. */
  @property({ type: Boolean }) disabled = false;

  /** Shows and announces, after a moment, that its action is running. It can still be pressed. */
  @property({ type: Boolean }) busy = false;

  @state() private showsProgress = false;

  #progressTimer: ReturnType<typeof setTimeout> | undefined;

  override click(): void {
    if (!this.disabled) super.click();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // It may have joined or left a group.
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('isFullWidth')) groupOf(this)?.requestUpdate?.();
    if (!changed.has('busy')) return;
    clearTimeout(this.#progressTimer);
    if (this.busy) this.#progressTimer = setTimeout(() => this.#showProgress(), PROGRESS_DELAY_MS);
    else this.showsProgress = false;
  }

  #showProgress(): void {
    this.showsProgress = true;
    // A plain spinner stands in until then, and if the download fails.
    import('@material/web/progress/circular-progress.js').catch(() => {});
  }

  protected override render(): TemplateResult {
    const { variant, color, size } = lookOf(this);
    const loneIcon = this.isIconButton && (this.startIcon || this.endIcon);
    const name = loneIcon ? this.text || this.ariaLabel : this.ariaLabel;
    const content = loneIcon
      ? this.#renderIcon(loneIcon, PlayArrow)
      : [this.#renderIcon(this.startIcon), html`<span>${longText(this.text)}</span>`, this.#renderIcon(this.endIcon)];
    return html`<button
        type="button"
        part="button"
        data-ripple
        class="${tone(color)} ${keyword(variant)} ${keyword(size)} ${loneIcon ? 'lone-icon' : ''}"
        aria-label=${name || nothing}
        title=${(loneIcon && name) || nothing}
        ?disabled=${this.disabled}
      >
        ${this.showsProgress ? PROGRESS : nothing}${content}
      </button>
      ${this.busy ? this.#renderStatus() : nothing}`;
  }

  #renderIcon(identifier: string, fallback?: typeof PlayArrow): TemplateResult | typeof nothing {
    if (!identifier) return nothing;
    const classes = `glyph ${tone(this.iconColor || 'Inherit')} icon-${keyword(this.iconSize)}`;
    return html`<span class=${classes} part="icon">${icon(identifier, fallback)}</span>`;
  }

  /** Empty at first, since screen readers only announce changes to a region that they already know. */
  #renderStatus(): TemplateResult {
    const status = this.showsProgress ? this.localize('button.busy', { text: shortened(this.text ?? '') }) : '';
    return html`<span class="visually-hidden" role="status">${status}</span>`;
  }
}
