import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { isLinkTarget, type ListItem } from '../../common/items.js';
import { LIST } from '../../manifest/components/content.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { baseStyles } from '../../ui/base.styles.js';
import { Link } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import { keyword } from '../../ui/keyword.js';
import { tone, toneStyles } from '../../ui/tone.js';
import { listStyles } from './list.styles.js';

/**
 * @tag assistant-list
 * @csspart item - One line.
 * @csspart marker - Its icon or bullet.
 * @csspart link - Its link.
 */
export class AssistantList extends AssistantElement {
  static override styles = [baseStyles, toneStyles, listStyles];

  /** The lines, each `{ type, text, href, icon, iconColor }`. As an attribute, JSON. */
  @property({ type: Array }) items: readonly ListItem[] = LIST.defaults.Items;

  protected override render(): TemplateResult {
    return html`<ul role="list">
      ${this.items?.map((item) => this.#renderItem(item))}
    </ul>`;
  }

  #renderItem({ type, text, href, icon: ownIcon, iconColor = 'Default' }: ListItem): TemplateResult {
    const target = keyword(type) === 'link' && href && isLinkTarget(href) ? href.trim() : '';
    const marker = ownIcon || (target && Link);
    return html`<li part="item">
      <span class="marker ${tone(iconColor)}" part="marker">${marker ? icon(marker) : nothing}</span>
      <span>${target ? this.#renderLink(target, text || target) : text}</span>
    </li>`;
  }

  #renderLink(href: string, text: string): TemplateResult {
    const hint = /^mailto/i.test(href) ? nothing : this.localize('list.newTab');
    return html`<a part="link" href=${href} target="_blank" rel="noopener noreferrer" title=${hint}>${text}</a>`;
  }
}
