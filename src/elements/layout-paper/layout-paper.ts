import { css } from 'lit';
import { property } from 'lit/decorators.js';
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

/** `min()` takes no keyword such as `fit-content`. */
function fittingSize(name: string, value: string): string {
  return value ? size(name, `min(${value},100%)`) || size(name, value) : '';
}

/**
 * A card around other components. One with a shadow or an outline is padded; a padding class replaces that.
 *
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

  /** The depth of the shadow, from 0 to 25. */
  @property({ type: Number }) elevation = 1;

  /** A CSS size. Content that does not fit scrolls. */
  @property() height = '';

  /** A CSS size. Content that does not fit scrolls. */
  @property({ attribute: 'max-height' }) maxHeight = '';

  /** A CSS size. */
  @property({ attribute: 'min-height' }) minHeight = '';

  /** A CSS size. The card is never wider than its place. */
  @property() width = '';

  /** A CSS size. */
  @property({ attribute: 'max-width' }) maxWidth = '';

  /** A CSS size. */
  @property({ attribute: 'min-width' }) minWidth = '';

  /** Draws an outline in place of the shadow. */
  @property({ type: Boolean, attribute: 'is-outlined' }) isOutlined = false;

  /** Makes the corners square. */
  @property({ type: Boolean, attribute: 'is-square' }) isSquare = false;

  /** @internal */
  protected get arrangement(): string {
    const elevation = this.isOutlined ? 0 : (this.elevation ?? 1);
    const limit = size('height', this.height) + size('max-height', this.maxHeight);
    const declarations = [
      surfaceRules(elevation, this.isOutlined, this.isSquare),
      elevation > 0 || this.isOutlined ? `padding:${this.inset}px;` : '',
      limit && `${limit}overflow:auto;`,
      size('min-height', this.minHeight),
      size('width', this.width),
      fittingSize('max-width', this.maxWidth),
      fittingSize('min-width', this.minWidth),
    ];
    return `:host{${declarations.join('')}}`;
  }
}
