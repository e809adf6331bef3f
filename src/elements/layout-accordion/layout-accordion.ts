import { css, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { LAYOUT_ACCORDION } from '../../manifest/components/layouts.js';
import { baseStyles } from '../../ui/base.styles.js';
import { LayoutElement, layoutStyles } from '../../ui/layout-element.js';
import { surfaceRules, surfaceStyles } from '../../ui/surface.js';
import { color } from '../../ui/theme.js';
import type { AssistantLayoutAccordionSection } from '../layout-accordion-section/layout-accordion-section.js';

type Section = AssistantLayoutAccordionSection;

const accordionStyles = css`
  :host {
    gap: 0;
  }

  slot,
  ::slotted(*) {
    border-radius: inherit;
  }

  ::slotted(:not(:first-child)) {
    border-top: 1px solid ${color('outline-variant')};
    border-top-left-radius: 0;
    border-top-right-radius: 0;
  }

  ::slotted(:not(:last-child)) {
    border-bottom-left-radius: 0;
    border-bottom-right-radius: 0;
  }
`;

/**
 * @tag assistant-layout-accordion
 * @slot - `<assistant-layout-accordion-section>` elements.
 */
export class AssistantLayoutAccordion extends LayoutElement {
  static override styles = [baseStyles, layoutStyles, surfaceStyles, accordionStyles];

  @property({ type: Boolean, attribute: 'allow-multi-selection' }) allowMultiSelection =
    LAYOUT_ACCORDION.defaults.AllowMultiSelection;

  @property({ type: Boolean, attribute: 'is-dense' }) isDense = LAYOUT_ACCORDION.defaults.IsDense;

  @property({ type: Boolean, attribute: 'has-outline' }) hasOutline = LAYOUT_ACCORDION.defaults.HasOutline;

  @property({ type: Boolean, attribute: 'is-square' }) isSquare = LAYOUT_ACCORDION.defaults.IsSquare;

  @property({ type: Number }) elevation = LAYOUT_ACCORDION.defaults.Elevation;

  @property({ type: Boolean, attribute: 'has-section-paddings' }) hasSectionPaddings =
    LAYOUT_ACCORDION.defaults.HasSectionPaddings;

  /** @internal Closes all sections but one, by default the first that is open, unless several may be open. */
  keepOneOpen(section?: Section): void {
    if (this.allowMultiSelection) return;
    const open = ([...this.children] as Section[]).filter((child) => child.isExpanded);
    for (const other of open) other.isExpanded = other === (section ?? open[0]);
  }

  /** @internal */
  protected get arrangement(): string {
    const forSections = `--_dense:${this.isDense ? 1 : 0};--_padded:${this.hasSectionPaddings ? 1 : 0}`;
    return `:host{${surfaceRules(this.elevation, this.hasOutline, this.isSquare)}${forSections}}`;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('allowMultiSelection')) this.keepOneOpen();
  }
}
