import { css, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { DropdownItem } from '../../common/items.js';
import type { MessageId } from '../localize.js';
import { ChoiceField, type Face } from './choice-field.js';
import type { Choices } from './option-list.js';

const hiddenWhenEmpty = css`
  :host([data-empty]) {
    display: none !important;
  }
`;

/** A choice among what the host offers. With nothing on offer it takes no room. */
export abstract class HostChoiceField extends ChoiceField<string> {
  static override styles = [...ChoiceField.styles, hiddenWhenEmpty];

  #wanted = '';

  /** The chosen id, or nothing. An id that is set before it is on offer takes effect once it is. */
  @property()
  get value(): string {
    const { items } = this;
    return (items.length === 1 ? items[0] : items.find(({ value }) => value === this.#wanted))?.value ?? '';
  }

  set value(id: string) {
    this.#wanted = id ?? '';
  }

  /** @internal */
  protected abstract get items(): readonly DropdownItem[];

  /** @internal */
  protected abstract get defaultLabel(): MessageId;

  /** @internal */
  protected override get accessibleName(): string {
    const given = super.accessibleName;
    return this.label || (given === this.name ? this.localize(this.defaultLabel) : given);
  }

  /** @internal */
  protected get choices(): Choices {
    return { items: this.items, isMultiple: false };
  }

  /** @internal */
  protected get face(): Face {
    const { value } = this;
    return {
      label: this.label || this.localize(this.defaultLabel),
      text: this.items.find((item) => item.value === value)?.display ?? '',
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.toggleAttribute('data-empty', this.items.length === 0);
  }
}
