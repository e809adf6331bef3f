import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { isLinkTarget, type ListItem } from '../../common/items.js';
import { LIST } from '../../manifest/components/content.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { baseStyles } from '../../ui/base.styles.js';
import { Link } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import { keyword } from '../../ui/keyword.js';
import { longText } from '../../ui/long-text.js';
import { costOfText, Slices } from '../../ui/slices.js';
import { tone, toneStyles } from '../../ui/tone.js';
import { trackWork } from '../../ui/work.js';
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

  #drawn: ListItem[] = [];
  #total = 0;
  readonly #slices = new Slices<ListItem>({
    handle: (item) => {
      this.#drawn.push(item);
      this.requestUpdate();
    },
    cost: (item) => 1 + costOfText(item?.text),
    flush: () => this.performUpdate(),
  });

  protected override willUpdate(changed: PropertyValues): void {
    // A page that changes its array in place asks for an update with nothing changed, as a slice does.
    const isCurrent = this.#drawn.every((item, index) => item === this.items?.[index]);
    if (!changed.has('items') && isCurrent && this.#total === this.items?.length) return;
    this.#drawn = [];
    this.#total = this.items?.length;
    this.#slices.stop();
    this.#slices.add(this.items ?? []);
    void trackWork(this, 'render', this.#slices.done);
  }

  protected override render(): TemplateResult {
    const { locale } = this;
    return html`<ul role="list">
      ${this.#drawn.map((item) => guard([locale, ...Object.values(item)], () => this.#renderItem(item)))}
    </ul>`;
  }

  #renderItem({ type, text, href, icon: ownIcon, iconColor = 'Default' }: ListItem): TemplateResult {
    const target = keyword(type) === 'link' && href && isLinkTarget(href) ? href.trim() : '';
    const marker = ownIcon || (target && Link);
    return html`<li part="item">
      <span class="marker ${tone(iconColor)}" part="marker">${marker ? icon(marker) : nothing}</span>
      <span class="text">${target ? this.#renderLink(target, text || target) : longText(text)}</span>
    </li>`;
  }

  #renderLink(href: string, text: string): TemplateResult {
    const hint = /^mailto/i.test(href) ? nothing : this.localize('list.newTab');
    return html`<a part="link" href=${href} target="_blank" rel="noopener noreferrer" title=${hint}
      >${longText(text)}</a
    >`;
  }
}
