import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { IMAGE } from '../../manifest/components/content.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { baseStyles } from '../../ui/base.styles.js';
import { BrokenImage } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import { longText, shortened } from '../../ui/long-text.js';
import { imageStyles } from './image.styles.js';

const LOADABLE = /^\s*(https?:\/\/|data:|blob:)/i;
const SIZELESS_WIDTH = 150;

/** An SVG without a size of its own takes its parent's width, which is none where that parent fits its content. */
function keepFromCollapsing({ target }: Event): void {
  const image = target as HTMLImageElement;
  image.removeAttribute('width');
  if (image.offsetWidth === 0) image.width = image.naturalWidth || SIZELESS_WIDTH;
}

/**
 * @tag assistant-image
 * @csspart image - The `<img>`.
 * @csspart missing - What stands in for a picture that cannot be loaded.
 * @csspart caption - The text below it.
 */
export class AssistantImage extends AssistantElement {
  static override styles = [baseStyles, imageStyles];

  /** An `http`, `https`, `data:` or `blob:` URL. In a plugin, also `plugin://` and a path in its folder. */
  @property() src = IMAGE.defaults.Src;

  @property() alt = IMAGE.defaults.Alt;

  @property() caption = IMAGE.defaults.Caption;

  @state() private hasFailed = false;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('src')) this.hasFailed = !LOADABLE.test(this.src ?? '');
  }

  protected override render(): TemplateResult {
    return html`<figure>
      ${this.src ? (this.hasFailed ? this.#renderMissing() : this.#renderImage()) : nothing}
      ${this.caption ? html`<figcaption part="caption">${longText(this.caption)}</figcaption>` : nothing}
    </figure>`;
  }

  #renderImage(): TemplateResult {
    return html`<img
      part="image"
      referrerpolicy="no-referrer"
      alt=${shortened(this.alt ?? '')}
      src=${this.src}
      @load=${keepFromCollapsing}
      @error=${() => (this.hasFailed = true)}
    />`;
  }

  #renderMissing(): TemplateResult {
    return html`<div class="missing" part="missing">
      ${icon(BrokenImage)}<span
        ><bdi>${shortened(this.alt)}</bdi><small>${this.localize('image.unavailable')}</small></span
      >
    </div>`;
  }
}
