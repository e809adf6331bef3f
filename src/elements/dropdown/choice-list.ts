import '@material/web/checkbox/checkbox.js';
import '@material/web/radio/radio.js';
import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { DropdownItem } from '../../common/items.js';
import type { Choices } from '../../ui/listbox/option-list.js';
import { longText } from '../../ui/long-text.js';
import { color, tinyCorner } from '../../ui/theme.js';

export interface ChoiceList extends Choices {
  readonly name: string;
  readonly value: string | readonly string[];
  readonly required: boolean;
  /** Says that it is required, which a group of checkboxes has no state for. */
  readonly requiredText: string;
  readonly disabled: boolean;
  readonly invalid: boolean;
  readonly hasNotes: boolean;
  choose(value: string | readonly string[]): void;
}

export const styles = css`
  .box:has(.choices) {
    --_top-space: 12px;
    --_bottom-space: 8px;
    cursor: default;
  }

  .choices {
    display: flex;
    box-sizing: border-box;
    flex-direction: column;
    white-space: normal;
  }

  .choices label {
    display: flex;
    align-items: start;
    gap: 16px;
    padding-block: 8px;
    overflow-wrap: anywhere;
  }

  .choices label:has(:enabled) {
    cursor: pointer;
  }

  afmd-radio,
  afmd-checkbox {
    flex: none;
    margin-block: calc(0.5lh - 10px);
    outline: none !important;
  }

  .choices ::part(focus-ring) {
    color: var(--md-focus-ring-color, ${color('primary')});
  }

  afmd-checkbox {
    border-radius: var(--md-checkbox-container-shape, ${tinyCorner(2)});
    margin: calc(0.5lh - 9px) 1px;
  }

  @media print {
    .choices {
      print-color-adjust: exact;
    }

    /* Material's dot grows by an animation, which has not begun in a step that only the printout shows. */
    [aria-checked='true'] {
      background: radial-gradient(${color('primary')} 5px, transparent 5px);
    }
  }
`;

/** All items at once: radio buttons, or checkboxes for a multi-select. */
export function renderChoiceList(list: ChoiceList): TemplateResult {
  const { isMultiple, required } = list;
  return html`<div
    class="choices"
    part="control"
    role=${isMultiple ? 'group' : 'radiogroup'}
    aria-label=${list.name}
    aria-describedby=${list.hasNotes ? 'notes' : nothing}
    aria-required=${(required && !isMultiple) || nothing}
    aria-invalid=${(list.invalid && !isMultiple) || nothing}
    aria-description=${required && isMultiple ? list.requiredText : nothing}
  >
    ${isMultiple ? renderCheckboxes(list) : renderRadios(list)}
  </div>`;
}

function renderRadios({ items, value, required, disabled, choose }: ChoiceList): TemplateResult[] {
  // A blank item is the way to take a choice back. In a required field it would only be a wrong answer.
  const rows = items.filter((item) => item.value.trim() || (!required && item.display.trim()));
  // A value that no item has still goes into the prompt, so it shows.
  if (value && !items.some((item) => item.value === value)) rows.push({ value: `${value}`, display: `${value}` });
  const chosen = rows.find((item) => item.value === value);
  return rows.map(
    (item) =>
      html`<label part="option" aria-disabled=${disabled || nothing}>
        <afmd-radio
          name="choice"
          role="radio"
          aria-label=${item.display}
          aria-checked=${item === chosen}
          aria-disabled=${disabled || nothing}
          .checked=${live(item === chosen)}
          ?disabled=${disabled}
          @change=${() => item.value === value || choose(item.value)}
        ></afmd-radio>
        <bdi aria-hidden="true">${longText(item.display)}</bdi>
      </label>`,
  );
}

function renderCheckboxes(list: ChoiceList): TemplateResult[] {
  const { items, selectAllText, disabled } = list;
  const chosen = new Set(list.value);
  const row = (text: string, covered: readonly DropdownItem[], className?: string): TemplateResult => {
    const count = covered.filter(({ value }) => chosen.has(value)).length;
    const isOn = count === covered.length;
    const toggle = (): void => {
      for (const { value } of covered) chosen[isOn ? 'delete' : 'add'](value);
      list.choose([...chosen]);
    };
    return html`<label part="option" class=${className ?? nothing} aria-disabled=${disabled || nothing}>
      <afmd-checkbox
        .ariaLabel=${text}
        .ariaInvalid=${String(list.invalid)}
        .checked=${live(isOn)}
        .indeterminate=${live(count > 0 && !isOn)}
        ?disabled=${disabled}
        @change=${toggle}
      ></afmd-checkbox>
      <bdi aria-hidden="true">${longText(text)}</bdi>
    </label>`;
  };
  const all = selectAllText && items.length > 0 ? [row(selectAllText, items, 'all')] : [];
  return [...all, ...items.map((item) => row(item.display, [item]))];
}
