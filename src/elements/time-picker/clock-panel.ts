import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { tokenizeFormat, type DateParts } from '../../formats/date-format.js';
import { readTime, writePickerValue } from '../../formats/picker-values.js';
import { perLocale, plainText } from '../../formats/typed-words.js';
import { baseStyles } from '../../ui/base.styles.js';
import { register } from '../../ui/register.js';
import { today } from '../../ui/picker/calendar-days.js';
import { drag, type Place } from '../../ui/picker/drag.js';
import type { Bounds } from '../../ui/picker/panel-link.js';
import { panelStyles } from '../../ui/picker/panel.styles.js';
import { PickerPanel } from '../../ui/picker/picker-panel.js';
import { segments } from '../../ui/picker/segments.js';
import { clockStyles } from './clock.styles.js';
import { dial, twoDigits, valueAt, type DialSize } from './dial.js';

type Unit = 'hour' | 'minute' | 'second';

const KEY_STEPS: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1, PageUp: 5, PageDown: -5 };
/** How far, as a share of the dial, the pointer must move to make a drag of a tap. */
const DRAG_DISTANCE = 0.03;

const secondOfDay = ({ hour, minute, second }: DateParts): number => (hour * 60 + minute) * 60 + second;

const halvesOfDay = perLocale((locale) => {
  const format = new Intl.DateTimeFormat(locale, { hour: 'numeric', minute: 'numeric', hour12: true, timeZone: 'UTC' });
  const nameAt = (hour: number): string | undefined =>
    format.formatToParts(Date.UTC(2000, 0, 1, hour)).find(({ type }) => type === 'dayPeriod')?.value;
  return { am: nameAt(9) ?? 'AM', pm: nameAt(15) ?? 'PM' };
});

/**
 * The numbers of a time, and a dial for the one that has the focus.
 *
 * @internal
 */
class ClockPanel extends PickerPanel {
  static override styles = [baseStyles, panelStyles, clockStyles];

  @property({ type: Boolean }) amPm = false;

  @property({ attribute: false }) bounds: Bounds = {};

  @state() private time: DateParts | undefined;
  @state() private unit: Unit = 'hour';

  /** A typed digit that a second may follow. */
  #firstDigit = '';

  protected adopt(value: string): void {
    this.time = readTime(value, this.link.format)?.[0];
    if (!this.time || !this.#units.includes(this.unit)) this.unit = 'hour';
  }

  protected focusContent(): void {
    this.#focus(this.unit);
  }

  protected renderContent(): TemplateResult {
    const { time, unit } = this;
    const size = this.#sizeOf(unit);
    const half = time && (time.hour < 12 ? 'am' : 'pm');
    const chooseHalf = (chosen: string): void => {
      this.#set('hour', ((time?.hour ?? 0) % 12) + (chosen === 'pm' ? 12 : 0));
      this.endGesture();
    };
    return html`<div class="numbers">
        ${this.#units.map((each, index) => html`${index ? html`<span aria-hidden="true">:</span>` : nothing}${this.#renderNumber(each)}`)}
        ${this.amPm ? segments(this.localize('clock.halfOfDay'), halvesOfDay(this.locale), half, chooseHalf) : nothing}
      </div>
      ${dial(
        size,
        time && time[unit] % size,
        (value) => this.#offered(value) !== undefined,
        (event) => this.#onPointerDown(event),
      )}`;
  }

  #renderNumber(unit: Unit): TemplateResult {
    const [min, max] = this.#rangeOf(unit);
    const value = this.time && (this.time[unit] % this.#sizeOf(unit) || (min && max));
    return html`<div
      id=${unit}
      class=${unit === this.unit ? 'current' : ''}
      role="spinbutton"
      tabindex="0"
      aria-label=${this.localize(`clock.${unit}`)}
      aria-valuemin=${min}
      aria-valuemax=${max}
      aria-valuenow=${value ?? nothing}
      aria-valuetext=${value === undefined ? this.localize('clock.empty') : nothing}
      @focus=${() => ((this.unit = unit), (this.#firstDigit = ''))}
      @keydown=${this.#onKeyDown}
    >
      ${value === undefined ? '--' : twoDigits(value)}
    </div>`;
  }

  get #units(): Unit[] {
    const hasSeconds = tokenizeFormat(this.link.format)?.some(({ letter, length }) => length && letter === 's');
    return hasSeconds ? ['hour', 'minute', 'second'] : ['hour', 'minute'];
  }

  #sizeOf(unit: Unit): DialSize {
    return unit !== 'hour' ? 60 : this.amPm ? 12 : 24;
  }

  #rangeOf(unit: Unit): [min: number, max: number] {
    const size = this.#sizeOf(unit);
    return size === 12 ? [1, 12] : [0, size - 1];
  }

  /** The time with one unit changed, or the nearest that is within the bounds. */
  #timeWith(unit: Unit, value: number): DateParts {
    const { min, max } = this.bounds;
    const time = { ...(this.time ?? { ...today(), hour: min?.hour ?? 0 }), [unit]: value };
    const seconds = secondOfDay(time);
    const { hour, minute, second } =
      min && seconds < secondOfDay(min) ? min : max && seconds > secondOfDay(max) ? max : time;
    return { ...time, hour, minute, second };
  }

  #set(unit: Unit, value: number): void {
    this.time = this.#timeWith(unit, value);
    this.pick(writePickerValue([this.time], this.link.format));
  }

  /** What a number on the dial may mean. A dial of 12 stays in its half of the day if it can. */
  #meanings(number: number): number[] {
    const size = this.#sizeOf(this.unit);
    const value = (number + size) % size;
    if (size !== 12) return [value];
    return (this.time?.hour ?? 0) < 12 ? [value, value + 12] : [value + 12, value];
  }

  /** The current unit's value for a number on the dial, unless that is out of bounds. */
  #offered(number: number): number | undefined {
    return this.#meanings(number).find((value) => this.#timeWith(this.unit, value)[this.unit] === value);
  }

  /** Turns to a number if it is on offer, and tells whether it was. */
  #turnTo(number: number): boolean {
    const value = this.#offered(number);
    if (value !== undefined) this.#set(this.unit, value);
    return value !== undefined;
  }

  /** Turns to a number, or as far towards it as the bounds allow. */
  #turnTowards(number: number): void {
    if (!this.#turnTo(number)) this.#set(this.unit, this.#meanings(number)[0]!);
  }

  #focus(unit: Unit | undefined): void {
    if (!unit) return;
    this.unit = unit;
    this.renderRoot.querySelector<HTMLElement>(`#${unit}`)!.focus({ preventScroll: true });
  }

  #advance(by = 1): void {
    this.#focus(this.#units[this.#units.indexOf(this.unit) + by]);
  }

  #onPointerDown(event: PointerEvent): void {
    const size = this.#sizeOf(this.unit);
    let start: Place | undefined;
    let isTap = true;
    let hasTurned = false;
    const move = (place: Place): void => {
      start ??= place;
      isTap &&= Math.hypot(place.x - start.x, place.y - start.y) < DRAG_DISTANCE;
      // A tap means the number written there; a drag reaches those between.
      if (this.#turnTo(valueAt(place, size, size === 60 && isTap ? 5 : 1))) hasTurned = true;
    };
    this.#focus(this.unit);
    drag(event, move, () => {
      if (hasTurned) this.#advance();
      this.endGesture();
    });
  }

  #onKeyDown(event: KeyboardEvent): void {
    const key = plainText(event.key);
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [min, max] = this.#rangeOf(this.unit);
    const step = KEY_STEPS[key];
    const firstDigit = this.#firstDigit;
    if (key !== 'Shift') this.#firstDigit = '';
    if (step) this.#turnTowards((this.time?.[this.unit] ?? 0) + step);
    else if (key === 'Home' || key === 'End') this.#turnTowards(key === 'Home' ? min : max);
    else if (key === 'ArrowLeft' || key === 'ArrowRight') this.#advance(key === 'ArrowLeft' ? -1 : 1);
    else if (/^\d$/.test(key)) this.#typeDigits(Number(firstDigit + key) <= max ? firstDigit + key : key, max);
    else return;
    event.preventDefault();
    this.endGesture();
  }

  #typeDigits(digits: string, max: number): void {
    const isTaken = this.#turnTo(Number(digits));
    if (digits.length === 1 && Number(digits) * 10 <= max) this.#firstDigit = digits;
    else if (isTaken) this.#advance();
  }
}

register('afpk-clock', ClockPanel);
