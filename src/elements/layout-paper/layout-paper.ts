import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { LAYOUT_PAPER } from '../../manifest/components/layouts.js';
import { baseStyles } from '../../ui/base.styles.js';
import { LayoutElement, layoutStyles } from '../../ui/layout-element.js';
import { surfaceRules, surfaceStyles } from '../../ui/surface.js';

/** The declaration as the browser writes it, or nothing if it is invalid. Raw text could end the rule it stands in. */
function size(name: string, value: string): string {
  if (!value) return '';
  const { style } = document.createElement('div');
  style.setProperty(name, value);
  return style.cssText;
}

/** `min()` takes no keyword such as `fit-content`, which leaves the first declaration in force. */
function fittingSize(name: string, value: string): string {
  return value ? size(name, value) + size(name, `min(${value},100%)`) : '';
}

/**
 * @tag assistant-layout-paper
 * @slot - The card's components.
 */
export class AssistantLayoutPaper extends LayoutElement {
  static override styles = [
    baseStyles,
    layoutStyles,
    surfaceStyles,
    css`
      :host {
        max-width: 100%;
      }
    `,
  ];

  @property({ type: Number }) elevation = LAYOUT_PAPER.defaults.Elevation;

  @property() height = LAYOUT_PAPER.defaults.Height;

  @property({ attribute: 'max-height' }) maxHeight = LAYOUT_PAPER.defaults.MaxHeight;

  @property({ attribute: 'min-height' }) minHeight = LAYOUT_PAPER.defaults.MinHeight;

  @property() width = LAYOUT_PAPER.defaults.Width;

  @property({ attribute: 'max-width' }) maxWidth = LAYOUT_PAPER.defaults.MaxWidth;

  @property({ attribute: 'min-width' }) minWidth = LAYOUT_PAPER.defaults.MinWidth;

  @property({ type: Boolean, attribute: 'is-outlined' }) isOutlined = LAYOUT_PAPER.defaults.IsOutlined;

  @property({ type: Boolean, attribute: 'is-square' }) isSquare = LAYOUT_PAPER.defaults.IsSquare;

  /** @internal */
  protected get arrangement(): string {
    const elevation = this.isOutlined ? 0 : (this.elevation ?? 1);
    const limit = size('height', this.height) + size('max-height', this.maxHeight);
    const declarations = [
      surfaceRules(elevation, this.isOutlined, this.isSquare),
      elevation > 0 || this.isOutlined ? `padding:${this.inset}px;` : '',
      size('min-height', this.minHeight),
      size('width', this.width),
      fittingSize('max-width', this.maxWidth),
      fittingSize('min-width', this.minWidth),
    ];
    // Paper cannot scroll, so a printout has the whole height.
    return `:host{${declarations.join('')}}${limit && `@media screen{:host{${limit}overflow:auto}}`}`;
  }
}
