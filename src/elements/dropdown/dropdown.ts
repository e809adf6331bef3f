import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { fitsList, type DropdownItem } from '../../common/items.js';
import { LIMITS } from '../../common/limits.js';
import type { Adornment, Color, Variant } from '../../common/vocabulary.js';
import { DROPDOWN } from '../../manifest/components/fields.js';
import { fieldBox, fieldNotes } from '../../ui/field-box.js';
import type { FieldRules } from '../../ui/field-element.js';
import { icon } from '../../ui/icon.js';
import { keyword } from '../../ui/keyword.js';
import { lazyView } from '../../ui/lazy-view.js';
import { isPrinting } from '../../ui/printing.js';
import { tone } from '../../ui/tone.js';
import { ChoiceField, type Face } from '../../ui/listbox/choice-field.js';
import type { Choices } from '../../ui/listbox/option-list.js';

type DropdownValue = string | readonly string[];

const MOST_NAMES_SHOWN = 8;

const listView = lazyView(() => import('./choice-list.js'));

const isFilled = (value: string): boolean => value.trim() !== '';

/** A host's script may give numbers, or leave `display` out. */
const asItem = ({ value, display }: DropdownItem): DropdownItem => ({
  value: String(value ?? ''),
  display: String(display ?? value ?? ''),
});

/**
 * @tag assistant-dropdown
 * @csspart box - The outline with its label.
 * @csspart control - The text of what is chosen, or the group of radio buttons or checkboxes.
 * @csspart icon - The arrow.
 * @csspart list - The open list.
 * @csspart filter - The text field above a long list.
 * @csspart option - Each row of the list.
 * @csspart helper-text - The hint below the field.
 * @csspart error - The reason why the value is invalid.
 */
export class AssistantDropdown extends ChoiceField<DropdownValue> {
  /** The item that is chosen at first. It is offered first where `items` lacks it. JSON as an attribute. */
  @property({ type: Object }) default: DropdownItem | undefined = DROPDOWN.defaults.Default;

  /** The items on offer. JSON as an attribute. */
  @property({ type: Array }) items: readonly DropdownItem[] = DROPDOWN.defaults.Items;

  @property({ type: Boolean, attribute: 'is-multiselect' }) isMultiselect = DROPDOWN.defaults.IsMultiselect;

  @property({ type: Boolean, attribute: 'has-select-all' }) hasSelectAll = DROPDOWN.defaults.HasSelectAll;

  @property({ attribute: 'select-all-text' }) selectAllText = DROPDOWN.defaults.SelectAllText;

  @property({ attribute: 'helper-text' }) helperText = DROPDOWN.defaults.HelperText;

  @property({ attribute: 'open-icon' }) openIcon = DROPDOWN.defaults.OpenIcon;

  @property({ attribute: 'close-icon' }) closeIcon = DROPDOWN.defaults.CloseIcon;

  @property({ attribute: 'icon-color' }) iconColor: Color = DROPDOWN.defaults.IconColor;

  /** The side on which the icon stands. */
  @property({ attribute: 'icon-position' }) iconPosition: Adornment = DROPDOWN.defaults.IconPositon;

  @property() variant: Variant = DROPDOWN.defaults.Variant;

  @property() appearance: string = DROPDOWN.defaults.Appearance;

  #given: DropdownValue | undefined;
  #sorted: { readonly from: DropdownValue; readonly values: readonly string[] } | undefined;

  /** The chosen item's value. In a multi-select, a list of them, sorted by code unit and without blank ones. */
  @property()
  get value(): DropdownValue {
    const from = this.#given ?? this.default?.value ?? '';
    if (!this.isMultiselect) return String((Array.isArray(from) ? from[0] : from) ?? '');
    if (this.#sorted?.from !== from) {
      this.#sorted = { from, values: [...new Set([from].flat().map(String))].filter(isFilled).sort() };
    }
    return this.#sorted.values;
  }

  set value(value: DropdownValue) {
    this.#given = Array.isArray(value) ? [...value] : value;
  }

  /** `iconPosition` as plugins spell it. */
  @property({ attribute: 'icon-positon' })
  get iconPositon(): Adornment {
    return this.iconPosition;
  }

  set iconPositon(side: Adornment) {
    this.iconPosition = side;
  }

  /** @internal */
  protected override get rules(): FieldRules {
    return { missing: 'field.requiredChoice' };
  }

  /** @internal */
  protected get choiceProperties(): readonly string[] {
    return ['items', 'default', 'isMultiselect', 'hasSelectAll', 'selectAllText'];
  }

  /** @internal */
  protected get choices(): Choices {
    const { value } = this;
    const items = this.#items.map(asItem);
    const known = new Set(items.map((item) => item.value));
    const first = this.default && asItem(this.default);
    if (first && !known.has(first.value)) {
      items.unshift(first);
      known.add(first.value);
    }
    if (typeof value === 'string') return { items, isMultiple: false };
    // A value that no item has needs a row too, or the user could not take it out.
    const strays = value.filter((entry) => !known.has(entry)).map((entry) => ({ value: entry, display: entry }));
    return {
      items: [...items.filter((item) => isFilled(item.value)), ...strays],
      isMultiple: true,
      selectAllText: this.hasSelectAll ? this.selectAllText || this.localize('dropdown.selectAll') : undefined,
    };
  }

  /** @internal */
  protected get face(): Face {
    const side = keyword(this.iconPosition);
    const source = (this.isOpen && this.closeIcon) || this.openIcon || this.arrow;
    const arrow = html`<span class="arrow ${tone(this.iconColor)}" part="icon">${icon(source, this.arrow)}</span>`;
    return {
      label: this.label,
      text: this.#text,
      helperText: this.helperText,
      variant: this.variant,
      start: side === 'start' ? arrow : undefined,
      end: side === 'start' || side === 'none' ? undefined : arrow,
    };
  }

  override focus(options?: FocusOptions): void {
    const chosen = this.shadowRoot?.querySelector<HTMLElement>('afmd-radio[aria-checked=true]');
    if (chosen) chosen.focus(options);
    else super.focus(options);
  }

  protected override render(): TemplateResult {
    const choices = keyword(this.appearance) === 'list' && this.#items.length <= LIMITS.listedItems && this.choices;
    const view = choices && fitsList(choices.items) && listView(this, 2 * choices.items.length);
    if (!view) return super.render();
    const { label, variant, required, focused, helperText, visibleError: error } = this;
    const state = { required, disabled: this.effectivelyDisabled, invalid: error !== '' };
    const control = view.renderChoiceList({
      ...choices,
      ...state,
      name: this.accessibleName,
      value: this.value,
      requiredText: this.localize('field.isRequired'),
      hasNotes: Boolean(helperText || error),
      choose: (value) => {
        this.edit(value);
        this.commit();
      },
    });
    const box = fieldBox({ ...state, label, variant, focused, populated: true, control });
    return html`${box}${fieldNotes({ helperText, error })}`;
  }

  get #items(): readonly DropdownItem[] {
    return Array.isArray(this.items) ? this.items : [];
  }

  get #text(): string {
    const { value } = this;
    if (typeof value === 'string' || value.length === 0) return this.#displayOf(String(value));
    const shown = value.length > MOST_NAMES_SHOWN + 1 && !isPrinting ? value.slice(0, MOST_NAMES_SHOWN) : value;
    const names = shown.map((entry) => this.#displayOf(entry)).join(', ');
    return shown === value ? names : this.localize('dropdown.more', { names, count: value.length - shown.length });
  }

  #displayOf(value: string): string {
    const hasIt = (item?: DropdownItem): boolean => Boolean(item) && String(item!.value ?? '') === value;
    const item = this.#items.find(hasIt) ?? [this.default].find(hasIt);
    return item ? asItem(item).display : value;
  }
}
