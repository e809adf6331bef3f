import { expect } from 'chai';
import { html } from 'lit';
import { click, deep, deepAll, mount } from '../../support/mount.js';
import { choose, control, focusedName, idle, open, panelOf, press, type } from '../../support/picker-user.js';

const calendar = (properties, kind = 'date') =>
  mount(Object.assign(document.createElement(`assistant-${kind}-picker`), { pickerVariant: 'Static' }, properties));
const selected = (picker) => deepAll(picker, '[part~=selected]').map((day) => day.ariaLabel);
const shownMonth = (picker) =>
  deepAll(picker, 'select')
    .map((list) => list.selectedOptions[0].text)
    .join(' ');
const firstWeekday = (picker) => deep(picker, 'th span').textContent;

describe('the calendar', () => {
  it('turns pages and writes the day in the format', async () => {
    const picker = await calendar({ dateFormat: 'd MMM yyyy', value: '2026-12-31' });
    await click(deep(picker, '[part~=next]'));
    await idle(picker);
    expect(shownMonth(picker)).to.equal('January 2027');
    await choose(picker, 'January 5');
    expect([picker.value, ...selected(picker)]).to.deep.equal(['5 Jan 2027', 'January 5']);
  });

  it('puts the year before the month where the language does', async () => {
    expect(shownMonth(await calendar({ lang: 'ja', value: '2026-04-03' }))).to.equal('2026 4月');
  });

  it('lets keys go through the months and years without changing the value', async () => {
    const picker = await calendar({ value: '2028-01-31' });
    control(picker, 'Month').focus();
    await press(picker, 'ArrowDown');
    control(picker, 'Year').focus();
    await press(picker, 'ArrowUp', 'ArrowUp');
    expect([shownMonth(picker), focusedName(), picker.value]).to.deep.equal(['February 2026', 'Year', '2028-01-31']);
    expect(deep(picker, '[part~=day][tabindex="0"]').ariaLabel).to.equal('February 28');
  });

  it('keeps a pop-up open and focused while keys turn its pages', async () => {
    const picker = await calendar({ pickerVariant: 'Inline', value: '2026-03-31' });
    await open(picker);
    await press(picker, 'ArrowRight', 'PageDown');
    expect([shownMonth(picker), focusedName()]).to.deep.equal(['May 2026', 'May 1']);
  });

  it('follows the typing, and leaves the focus there', async () => {
    const picker = await calendar({ label: 'Due' });
    await type(picker, '24.12.1999');
    expect([shownMonth(picker), ...selected(picker), focusedName()]).to.deep.equal([
      'December 1999',
      'December 24',
      'Due',
    ]);
    await type(picker, '0026-01-01');
    expect([picker.value, shownMonth(picker), ...selected(picker)]).to.deep.equal(['0026-01-01', 'December 1999']);
  });

  it('knows today, and clears', async () => {
    const picker = await calendar({ value: '2001-01-01' });
    await choose(picker, 'Today');
    expect(deep(picker, '[part~=selected]').ariaCurrent).to.equal('date');
    await choose(picker, 'Clear');
    expect([picker.value, ...selected(picker)]).to.deep.equal(['']);
  });

  it('stays in the year that was picked when the format has none', async () => {
    const picker = await calendar({ dateFormat: 'MMMM d', value: 'December 1' });
    await click(deep(picker, '[part~=next]'));
    await idle(picker);
    const month = shownMonth(picker);
    await choose(picker, 'January 2');
    expect([picker.value, shownMonth(picker)]).to.deep.equal(['January 2', month]);
  });

  it('leaves the time in a format alone', async () => {
    const picker = await calendar({ dateFormat: 'yyyy-MM-dd HH:mm', value: '2026-03-10 14:30' });
    await choose(picker, 'March 11');
    expect(picker.value).to.equal('2026-03-11 14:30');
  });

  it('takes names and the first weekday from lang, while the value stays invariant', async () => {
    const picker = await calendar({ lang: 'en-US', dateFormat: 'd MMMM yyyy', value: '2026-03-10' });
    expect(firstWeekday(picker)).to.equal('Sunday');
    picker.lang = 'de';
    await idle(picker);
    await choose(picker, '11. März');
    expect([firstWeekday(picker), shownMonth(picker), picker.value]).to.deep.equal([
      'Montag',
      'März 2026',
      '11 March 2026',
    ]);
  });

  it('stays Gregorian in a language that has a calendar of its own', async () => {
    const picker = await calendar({ lang: 'fa', value: '2026-03-10' });
    expect(selected(picker)[0]).to.include('مارس');
  });

  it('takes the ends of a range in either order, and changes the value only with the second', async () => {
    const picker = await calendar({ value: '2026-06-01 - 2026-06-07' }, 'date-range');
    await choose(picker, 'June 20');
    expect(picker.value).to.equal('2026-06-01 - 2026-06-07');
    expect(deep(panelOf(picker), '[role=status]').textContent).to.include('last day');
    await choose(picker, 'June 18');
    expect(picker.value).to.equal('2026-06-18 - 2026-06-20');
    expect(selected(picker)).to.deep.equal(['June 18', 'June 19', 'June 20']);
  });

  it('drops half a range when a value arrives', async () => {
    const picker = await calendar({ value: '2026-06-01 - 2026-06-07' }, 'date-range');
    await choose(picker, 'June 20');
    picker.value = '2026-08-01 - 2026-08-02';
    await idle(picker);
    expect(selected(picker)).to.deep.equal(['August 1', 'August 2']);
  });

  it('works beside a host’s own cally', async () => {
    await calendar({});
    await import('cally');
    const picker = await calendar({ value: '2026-03-10' });
    const own = await mount(
      html`<calendar-date locale="en" value="2020-05-06"><calendar-month></calendar-month></calendar-date>`,
    );
    await choose(picker, 'March 11');
    expect([picker.value, ...selected(own)]).to.deep.equal(['2026-03-11', 'May 6']);
  });
});
