import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Color, TextAlignment, Typo } from '../../common/vocabulary.js';
import { LAYOUT_ACCORDION_SECTION } from '../../manifest/components/layouts.js';
import { baseStyles } from '../../ui/base.styles.js';
import { ExpandMore } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import { keyword } from '../../ui/keyword.js';
import { LayoutElement } from '../../ui/layout-element.js';
import { bounded } from '../../ui/bounded.js';
import { longText } from '../../ui/long-text.js';
import { tone, toneStyles } from '../../ui/tone.js';
import { sectionStyles, typoRules } from './layout-accordion-section.styles.js';

/**
 * @tag assistant-layout-accordion-section
 * @slot - The section's components.
 * @fires {Event} toggle - The user has opened or closed the section.
 * @csspart header - The button that opens and closes it.
 * @csspart content - The box around its components.
 */
export class AssistantLayoutAccordionSection extends LayoutElement {
  static override styles = [baseStyles, toneStyles, sectionStyles];

  @property({ attribute: 'header-text' }) headerText = LAYOUT_ACCORDION_SECTION.defaults.HeaderText;

  @property({ type: Boolean, attribute: 'is-disabled' }) isDisabled = LAYOUT_ACCORDION_SECTION.defaults.IsDisabled;

  @property({ type: Boolean, attribute: 'is-expanded' }) isExpanded = LAYOUT_ACCORDION_SECTION.defaults.IsExpanded;

  @property({ type: Boolean, attribute: 'is-dense' }) isDense = LAYOUT_ACCORDION_SECTION.defaults.IsDense;

  @property({ type: Boolean, attribute: 'has-inner-padding' }) hasInnerPadding =
    LAYOUT_ACCORDION_SECTION.defaults.HasInnerPadding;

  @property({ type: Boolean, attribute: 'hide-icon' }) hideIcon = LAYOUT_ACCORDION_SECTION.defaults.HideIcon;

  @property({ attribute: 'header-icon' }) headerIcon = LAYOUT_ACCORDION_SECTION.defaults.HeaderIcon;

  @property({ attribute: 'header-color' }) headerColor: Color = LAYOUT_ACCORDION_SECTION.defaults.HeaderColor;

  @property({ attribute: 'header-typo' }) headerTypo: Typo = LAYOUT_ACCORDION_SECTION.defaults.HeaderTypo;

  @property({ attribute: 'header-align' }) headerAlign: TextAlignment = LAYOUT_ACCORDION_SECTION.defaults.HeaderAlign;

  @property({ type: Number, attribute: 'max-height' }) maxHeight: number | undefined =
    LAYOUT_ACCORDION_SECTION.defaults.MaxHeight;

  @property({ attribute: 'expand-icon' }) expandIcon = LAYOUT_ACCORDION_SECTION.defaults.ExpandIcon;

  /** Opens it at once, even if it is disabled, so that a field inside can take the focus. */
  reveal(): void {
    this.isExpanded = true;
    if (this.isConnected) this.performUpdate();
  }

  /** @internal */
  protected get arrangement(): string {
    return [
      `:host{--_inset:${this.inset}px;${this.isDense ? '--_dense:1;' : ''}${this.hasInnerPadding ? '--_padded:1' : ''}}`,
      `#title{text-align:${keyword(this.headerAlign) || 'start'};${typoRules(keyword(this.headerTypo) || 'body1')}}`,
      this.#maxHeight ? `@media screen{#content{max-height:${this.#maxHeight}px;overflow:auto}}` : '',
    ].join('');
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('isExpanded') || !this.isExpanded) return;
    // Of several that start open the first stays open. Later, the one opened last does.
    const accordion = this.parentElement as Partial<HTMLElementTagNameMap['assistant-layout-accordion']> | null;
    accordion?.keepOneOpen?.(this.hasUpdated ? this : undefined);
  }

  protected override render(): TemplateResult {
    return html`<h3>
        <button
          type="button"
          part="header"
          data-ripple="inward"
          class=${tone(this.headerColor ?? 'Inherit')}
          aria-expanded=${this.isExpanded ? 'true' : 'false'}
          aria-controls="content"
          ?disabled=${this.isDisabled}
          @click=${this.#toggle}
        >
          ${this.headerIcon ? icon(this.headerIcon) : nothing}
          <span id="title"><bdi>${longText(this.headerText)}</bdi></span>
          <span class="arrow" ?hidden=${this.hideIcon}>${icon(this.expandIcon || ExpandMore, ExpandMore)}</span>
        </button>
      </h3>
      <div
        id="content"
        part="content"
        role=${this.isExpanded ? 'group' : nothing}
        aria-labelledby=${this.isExpanded ? 'title' : nothing}
        tabindex=${this.isExpanded && this.#maxHeight ? 0 : nothing}
        hidden=${this.isExpanded ? nothing : this.isDisabled ? '' : 'until-found'}
        @beforematch=${this.#openForSearch}
      >
        <slot></slot>
      </div>`;
  }

  get #maxHeight(): number {
    return bounded(this.maxHeight, 0, 0, 1e6);
  }

  /** The browser's search has found something inside, and is about to scroll there. */
  #openForSearch(): void {
    if (!this.isExpanded) this.#toggle();
  }

  #toggle(): void {
    this.isExpanded = !this.isExpanded;
    this.dispatchEvent(new Event('toggle'));
  }
}
