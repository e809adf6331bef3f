import { css } from 'lit';
import { color, corner, rem } from '../theme.js';

export const calendarStyles = css`
  .calendar,
  afcal-month {
    inline-size: auto;
  }

  .calendar::part(container) {
    gap: 0;
  }

  .calendar::part(button) {
    flex: none;
    width: ${rem(2.25)};
    height: ${rem(2.25)};
    border: 0;
    border-radius: ${corner('full')};
    background: none;
    color: ${color('on-surface-variant')};
  }

  [slot] {
    display: flex;
    min-width: 0;
  }

  .icon:dir(rtl) {
    scale: -1 1;
  }

  select {
    min-width: 0;
    height: ${rem(2.25)};
    padding: 0 4px;
    border: 0;
    border-radius: ${corner('small')};
    background: var(--_surface);
    font-size: ${rem(0.875)};
    font-weight: 600;
    text-overflow: ellipsis;
    field-sizing: content;
    outline-offset: -2px;
    cursor: pointer;
  }

  select:last-child {
    flex: none;
  }

  select:hover {
    background: ${color('surface-container-high')};
  }

  /* Room for six weeks, so that the buttons stay under the pointer from month to month. */
  afcal-month {
    min-height: calc(${rem(2)} + 6 * (${rem(2.375)} + 2px));
  }

  afcal-month::part(heading) {
    display: none;
  }

  afcal-month::part(table) {
    width: 100%;
    table-layout: fixed;
  }

  afcal-month::part(th) {
    width: auto;
    height: ${rem(2)};
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.75)};
    font-weight: 500;
  }

  afcal-month::part(button) {
    display: block;
    width: 100%;
    height: ${rem(2.375)};
    border: 1px solid transparent;
    border-radius: ${corner('full')};
    background: none;
    color: inherit;
    font-family: inherit;
  }

  .calendar::part(button):hover,
  afcal-month::part(button):hover {
    background: var(--_hover);
  }

  .calendar::part(button):focus-visible,
  afcal-month::part(button):focus-visible {
    position: relative;
    outline: 2px solid var(--_ink);
    outline-offset: 1px;
  }

  afcal-month::part(today) {
    border-color: var(--_ink);
    font-weight: 600;
  }

  afcal-month::part(selected),
  afcal-month::part(selected):hover {
    background: var(--_ink);
    color: var(--_on-ink);
  }

  afcal-month::part(range-inner),
  afcal-month::part(range-inner):hover {
    border-radius: 0;
    background: var(--_tint);
    color: inherit;
  }

  afcal-month::part(range-start) {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }

  afcal-month::part(range-end) {
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }

  afcal-month::part(range-start range-end) {
    border-radius: ${corner('full')};
  }

  .calendar::part(disabled),
  afcal-month::part(button):disabled {
    background: none;
    opacity: 0.38;
  }

  .step {
    margin-top: -8px;
    padding: 0 12px;
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.75)};
  }

  @media (forced-colors: active) {
    afcal-month::part(button) {
      border-color: Canvas;
    }

    afcal-month::part(today) {
      border-color: CanvasText;
    }

    afcal-month::part(selected),
    afcal-month::part(selected):hover {
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;
