import { html, nothing, type TemplateResult } from 'lit';
import type { DropdownItem } from '../../common/items.js';
import type { MessageId, MessageParameters } from '../localize.js';
import { shortened } from '../long-text.js';
import { filterItems, prepareSearch, TypeAhead } from './item-search.js';
import type * as Placing from '../pop-up/follow-anchor.js';
import { RowWindow } from './row-window.js';

const MOST_ITEMS_WITHOUT_FILTER = 12;
/** A row shows this much of its text. The field shows all of a chosen one. */
const ROW_CHARACTERS = 500;
const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };
const JUMPS: Readonly<Record<string, number>> = { Home: -Infinity, End: Infinity };

/** If the download fails, the list stays in the middle of the screen, where the browser puts it. */
export const loadPlacing = (): Promise<typeof Placing | undefined> =>
  import('../pop-up/follow-anchor.js').catch(() => undefined);

export interface Choices {
  readonly items: readonly DropdownItem[];
  readonly isMultiple: boolean;
  /** The text of a first row that stands for all others, if there is to be one. */
  readonly selectAllText?: string;
}

export interface ListOwner {
  readonly root: ParentNode;
  localize(message: MessageId, parameters?: MessageParameters): string;
  /** The user has turned these values on or off. */
  choose(values: readonly string[], isOn: boolean): void;
  redraw(): void;
  close(): void;
  /** Makes `settled()` wait. */
  track(work: Promise<void>): void;
}

/** The open list of a choice field. It is drawn in the field's shadow root, since ARIA references cannot leave one. */
export class OptionList {
  readonly #owner: ListOwner;
  readonly #typeAhead = new TypeAhead();
  #choices!: Choices;
  #chosen: ReadonlySet<string>;
  #hasFilter = false;
  #query = '';
  /** What the filter holds. The rows follow it once the items are ready for the search. */
  #typed = '';
  #matches: readonly DropdownItem[] = [];
  #rows: readonly DropdownItem[] = [];
  #window = new RowWindow();
  #active = 0;
  #isShown = false;
  /** The active row has a ring only for those who use the keyboard. */
  #usesKeys: boolean;
  #scrollTo: 'middle' | 'nearest' | undefined = 'middle';

  constructor(owner: ListOwner, choices: Choices, chosen: readonly string[], usesKeys: boolean) {
    this.#owner = owner;
    this.#usesKeys = usesKeys;
    this.#chosen = new Set(chosen);
    this.setChoices(choices);
  }

  get activeId(): string | undefined {
    return this.#rows[this.#active] && `option-${this.#active}`;
  }

  setChoices(choices: Choices): void {
    this.#choices = choices;
    const { items, selectAllText } = choices;
    // Once there, it stays: it may hold the focus.
    this.#hasFilter ||= items.length > MOST_ITEMS_WITHOUT_FILTER;
    const matches = (this.#matches = filterItems(items, this.#query));
    const hasAll = selectAllText && matches.length > 0;
    this.#rows = hasAll ? [{ value: '', display: selectAllText }, ...matches] : matches;
    const firstChosen = this.#rows.findIndex(({ value }) => this.#chosen.has(value));
    this.#active = this.#query ? Number(Boolean(hasAll)) : Math.max(firstChosen, 0);
    this.#window = new RowWindow();
    this.#scrollTo = 'middle';
  }

  /** Whether the key was one for the list. */
  press(event: KeyboardEvent, isInFilter: boolean): boolean {
    const { key } = event;
    const step = STEPS[key] ?? (isInFilter ? undefined : JUMPS[key]);
    const isTyping = isInFilter || this.#typeAhead.continuesWith(event);
    this.#usesKeys = true;
    if (step || key === 'Enter') this.#followFilter();
    if (step) this.#active = Math.max(0, Math.min(this.#active + step, this.#rows.length - 1));
    else if (key === 'Enter' || (key === ' ' && !isTyping)) this.#pick(this.#active);
    else if (key.length > 1) return false;
    else if (this.#hasFilter) {
      // The letter then lands in the filter.
      this.#find('input').focus();
      return false;
    } else this.#active = this.#typeAhead.find(event, this.#rows, this.#active);
    if (step || key === 'Enter') this.#typeAhead.end();
    this.#scrollTo = 'nearest';
    this.#owner.redraw();
    return true;
  }

  render(name: string, chosen: readonly string[]): TemplateResult {
    this.#chosen = new Set(chosen);
    const { localize } = this.#owner;
    const count = this.#matches.length;
    const noRows = localize(this.#query ? 'dropdown.noMatch' : 'dropdown.empty');
    return html`<div id="popup" part="list" popover="manual" @mousedown=${this.#keepFocus}>
      ${this.#hasFilter ? this.#renderFilter() : nothing}
      <div
        id="list"
        role="listbox"
        tabindex="-1"
        class=${this.#usesKeys ? 'keys' : nothing}
        aria-label=${name}
        aria-multiselectable=${this.#choices.isMultiple}
        ?hidden=${count === 0}
        @scroll=${this.#onScroll}
      >
        ${this.#window.render(this.#rows, this.#active, (index) => this.#renderRow(index))}
      </div>
      <div role="status" class=${count > 0 ? 'visually-hidden' : 'no-rows'}>
        ${count > 0 ? this.#query && localize('dropdown.matches', { count }) : noRows}
      </div>
    </div>`;
  }

  /** To be called after each render. */
  rendered(): void {
    if (!this.#isShown) {
      this.#isShown = true;
      this.#owner.track(this.#show());
      // On a phone, the keyboard would cover the list.
      if (this.#hasFilter && !matchMedia('(pointer: coarse)').matches) this.#find('input').focus();
    }
    if (this.#scrollTo && this.activeId) {
      // `scrollIntoView` would also move the page.
      const list = this.#find('#list');
      const { offsetTop, offsetHeight } = this.#find(`#${this.activeId}`);
      const lowest = offsetTop + offsetHeight - list.clientHeight;
      const wanted = this.#scrollTo === 'middle' ? (lowest + offsetTop) / 2 : list.scrollTop;
      list.scrollTop = Math.min(Math.max(wanted, lowest), offsetTop);
      // The rows that this brings near may push the active one away again.
      if (this.#window.measure(list)) return this.#owner.redraw();
    }
    this.#scrollTo = undefined;
  }

  /** The list takes keys at once, and is seen as soon as it has its place. */
  async #show(): Promise<void> {
    const [popUp, anchor] = [this.#find('#popup'), this.#find('.box')];
    popUp.showPopover();
    const placing = await loadPlacing();
    await placing?.followAnchor(popUp, anchor, { kind: 'list', onLost: this.#owner.close });
    popUp.classList.add('placed');
    this.#scrollTo = 'middle';
    this.#owner.redraw();
  }

  #renderFilter(): TemplateResult {
    const hint = this.#owner.localize('dropdown.filter');
    return html`<input
      type="search"
      part="filter"
      autocomplete="off"
      spellcheck="false"
      aria-autocomplete="list"
      aria-controls="list"
      aria-activedescendant=${this.activeId ?? nothing}
      aria-label=${hint}
      placeholder=${hint}
      @input=${this.#onFilter}
    />`;
  }

  #renderRow(index: number): TemplateResult {
    const values = this.#valuesAt(index);
    const chosen = values.filter((value) => this.#chosen.has(value)).length;
    const isPartly = chosen > 0 && chosen < values.length;
    return html`<div
      id="option-${index}"
      role="option"
      part="option"
      class="${index === this.#active ? 'active' : ''} ${this.#isAll(index) ? 'all' : ''} ${isPartly ? 'partly' : ''}"
      aria-selected=${chosen === values.length}
      aria-posinset=${index + 1}
      aria-setsize=${this.#rows.length}
      @click=${() => this.#onClick(index)}
    >
      <bdi>${shortened(this.#rows[index]!.display, ROW_CHARACTERS)}</bdi>
    </div>`;
  }

  #isAll(index: number): boolean {
    return index === 0 && this.#rows !== this.#matches;
  }

  #valuesAt(index: number): string[] {
    return (this.#isAll(index) ? this.#matches : this.#rows.slice(index, index + 1)).map(({ value }) => value);
  }

  #pick(index: number): void {
    const values = this.#valuesAt(index);
    if (values.length > 0) this.#owner.choose(values, !values.every((value) => this.#chosen.has(value)));
  }

  #find(selector: string): HTMLElement {
    return this.#owner.root.querySelector(selector)!;
  }

  #onClick(index: number): void {
    this.#active = index;
    this.#usesKeys = false;
    this.#pick(index);
  }

  readonly #onFilter = ({ target }: Event): void => {
    this.#typed = (target as HTMLInputElement).value;
    this.#usesKeys = true;
    this.#owner.track(prepareSearch(this.#choices.items).then(() => this.#followFilter()));
  };

  #followFilter(): void {
    if (this.#query === this.#typed) return;
    this.#query = this.#typed;
    this.setChoices(this.#choices);
    this.#owner.redraw();
  }

  readonly #onScroll = ({ target }: Event): void => {
    if (this.#window.measure(target as HTMLElement)) this.#owner.redraw();
  };

  readonly #keepFocus = (event: Event): void => {
    if ((event.target as Element).localName !== 'input') event.preventDefault();
  };
}
