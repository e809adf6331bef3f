import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { literal, html as staticHtml } from 'lit/static-html.js';
import { weekdayOf, type DateParts } from '../../formats/date-format.js';
import { readDate, readDateRange, writePickerValue } from '../../formats/picker-values.js';
import { baseStyles } from '../base.styles.js';
import { ChevronLeft, ChevronRight } from '../generated/glyphs.js';
import { icon } from '../icon.js';
import { register } from '../register.js';
import { trackWork } from '../work.js';
import {
  FIRST_YEAR,
  LAST_YEAR,
  firstWeekday,
  fromIsoDay,
  gregorian,
  isYearBeforeMonth,
  monthNames,
  toIsoDay,
  today,
} from './calendar-days.js';
import { calendarStyles } from './calendar.styles.js';
import './generated/cally.js';
import { panelStyles } from './panel.styles.js';
import type { Bounds } from './panel-link.js';
import { PickerPanel } from './picker-panel.js';

type CallyElement = HTMLElement & { value: string; updated: Promise<void> };

/** How far the list of years reaches on either side of the year shown. */
const YEARS_AROUND = 100;

/**
 * A month from which to pick a day, or the two ends of a range.
 *
 * @internal
 */
class CalendarPanel extends PickerPanel {
  static override styles = [baseStyles, panelStyles, calendarStyles];

  @property({ type: Boolean }) range = false;

  @property({ attribute: false }) bounds: Bounds = {};

  @state() private days: DateParts[] = [];
  /** The day that has the tab stop, and so the month shown. */
  @state() private cursor = today();
  /** The first day of a range whose last is still to come. */
  @state() private rangeStart = '';

  protected override readonly needsConfirming = false;

  protected adopt(value: string): void {
    const days = (this.range ? readDateRange : readDate)(value, this.link.format) ?? [];
    this.days = days.every(({ year }) => year >= FIRST_YEAR && year <= LAST_YEAR) ? days : [];
    this.cursor = this.days[0] ?? this.cursor;
    this.rangeStart = '';
  }

  protected async focusContent(): Promise<void> {
    await this.#drawn();
    this.renderRoot.querySelector<CallyElement>('afcal-month')!.focus();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const [first, last] = this.#span;
    const cursor = toIsoDay(this.cursor);
    if (!this.#offers(cursor)) this.cursor = fromIsoDay(cursor < first ? first : last);
    if (!this.#offers(this.rangeStart)) this.rangeStart = '';
  }

  protected override updated(): void {
    super.updated();
    void trackWork(this, 'render', this.#drawn());
  }

  protected renderContent(): TemplateResult {
    const tag = this.range ? literal`afcal-range` : literal`afcal-date`;
    const [first, last] = this.#span;
    const calendar = staticHtml`<${tag}
      class="calendar"
      min=${first}
      max=${last}
      .locale=${gregorian(this.locale)}
      .firstDayOfWeek=${firstWeekday(this.locale)}
      .value=${live(this.days.map(toIsoDay).join('/'))}
      .tentative=${live(this.rangeStart)}
      .focusedDate=${live(toIsoDay(this.cursor))}
      @focusday=${(event: CustomEvent<Date>) => (this.cursor = fromIsoDay(event.detail.toISOString().slice(0, 10)))}
      @rangestart=${(event: CustomEvent<Date>) => (this.rangeStart = event.detail.toISOString().slice(0, 10))}
      @change=${this.#onChange}
    >
      <span slot="previous" role="img" aria-label=${this.localize('calendar.previousMonth')}>${icon(ChevronLeft)}</span>
      <span slot="next" role="img" aria-label=${this.localize('calendar.nextMonth')}>${icon(ChevronRight)}</span>
      <span slot="heading">${this.#renderHeading()}</span>
      <afcal-month></afcal-month>
    </${tag}>`;
    if (!this.range) return calendar;
    return html`${calendar}
      <div class="step" role="status">
        ${this.localize(this.rangeStart ? 'calendar.chooseEnd' : 'calendar.chooseStart')}
      </div>`;
  }

  protected override renderShortcut(): TemplateResult | typeof nothing {
    if (this.range) return nothing;
    const chooseToday = (): void => this.#choose([(this.cursor = today())]);
    return html`<button data-ripple class="action" ?disabled=${!this.#offers(toIsoDay(today()))} @click=${chooseToday}>
      ${this.localize('calendar.today')}
    </button>`;
  }

  /** The first and last day on offer. */
  get #span(): [string, string] {
    const { min, max } = this.bounds;
    return [
      min && min.year >= FIRST_YEAR ? toIsoDay(min) : `${FIRST_YEAR}-01-01`,
      max && max.year <= LAST_YEAR ? toIsoDay(max) : `${LAST_YEAR}-12-31`,
    ];
  }

  /** Whether any day of a year (`2026`), a month (`2026-04`) or a day is on offer. */
  #offers(period: string, [first, last] = this.#span): boolean {
    return period >= first.slice(0, period.length) && period <= last.slice(0, period.length);
  }

  /** Cally's own lists move the focus on each change, so that arrow keys could not go through them. */
  #renderHeading(): TemplateResult {
    const { year } = this.cursor;
    const span = this.#span;
    const years = Array.from({ length: 2 * YEARS_AROUND + 1 }, (_, index) => year - YEARS_AROUND + index)
      .filter((other) => other >= FIRST_YEAR && other <= LAST_YEAR && this.#offers(`${other}`, span))
      .map((other): [number, string] => [other, `${other}`]);
    const months = monthNames(this.locale)
      .map((name, index): [number, string] => [index + 1, name])
      .filter(([month]) => this.#offers(toIsoDay({ ...this.cursor, month }).slice(0, 7), span));
    const lists = [this.#renderList('month', months), this.#renderList('year', years)];
    return html`${isYearBeforeMonth(this.locale) ? lists.reverse() : lists}`;
  }

  #renderList(unit: 'month' | 'year', options: [number, string][]): TemplateResult {
    const turn = (event: Event): void => {
      const date = { ...this.cursor, [unit]: Number((event.target as HTMLSelectElement).value) };
      while (weekdayOf(date.year, date.month, date.day) < 0) date.day--;
      this.cursor = date;
    };
    return html`<select aria-label=${this.localize(`calendar.${unit}`)} @change=${turn}>
      ${repeat(
        options,
        ([value]) => value,
        ([value, text]) => html`<option value=${value} .selected=${live(value === this.cursor[unit])}>${text}</option>`,
      )}
    </select>`;
  }

  #onChange(event: Event): void {
    if (event.target === event.currentTarget)
      this.#choose((event.target as CallyElement).value.split('/').map(fromIsoDay));
  }

  #choose(days: DateParts[]): void {
    // A format may hold a time of day as well, which a new day leaves as it is.
    this.days = days.map(({ year, month, day }, index) => ({
      ...(this.days[index] ?? days[index]!),
      year,
      month,
      day,
    }));
    this.rangeStart = '';
    this.pick(writePickerValue(this.days, this.link.format));
    this.link.finish();
  }

  async #drawn(): Promise<void> {
    for (const element of this.renderRoot.querySelectorAll<CallyElement>('.calendar, afcal-month'))
      await element.updated;
  }
}

register('afpk-calendar', CalendarPanel);
