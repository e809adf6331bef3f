import { expect } from 'chai';
import { deep, deepAll, listen, mount } from '../../support/mount.js';
import { choose, control, dragOver, focusedName, press } from '../../support/picker-user.js';

const clock = (properties) =>
  mount(Object.assign(document.createElement('assistant-time-picker'), { pickerVariant: 'Static' }, properties));
const numbers = (picker) =>
  deepAll(picker, '[role=spinbutton]')
    .map((number) => number.textContent.trim())
    .join(':');
const turn = (picker, ...places) => dragOver(picker, deep(picker, '.dial'), ...places);
const atMinute = (minute) => [
  0.5 + 0.41 * Math.sin((minute * Math.PI) / 30),
  0.5 - 0.41 * Math.cos((minute * Math.PI) / 30),
];

describe('the clock', () => {
  it('takes the hour and then the minute from the dial', async () => {
    const picker = await clock({});
    expect(numbers(picker)).to.equal('--:--');
    await turn(picker, [0.76, 0.5]);
    expect([picker.value, focusedName()]).to.deep.equal(['15:00', 'Minute']);
    await turn(picker, atMinute(44));
    expect(picker.value).to.equal('15:45');
  });

  it('reaches single minutes by dragging, with one change', async () => {
    const picker = await clock({ value: '08:00' });
    const changes = listen(picker, 'change');
    await choose(picker, 'Minute');
    await turn(picker, atMinute(10), atMinute(15), atMinute(22));
    expect([picker.value, changes.length]).to.deep.equal(['08:22', 1]);
  });

  it("names the halves of the day in the language, and takes its keyboard's digits", async () => {
    const picker = await clock({ lang: 'ar', amPm: true, value: '09:10' });
    await choose(picker, 'م');
    deep(picker, '#hour').focus();
    deep(picker, '#hour').dispatchEvent(new KeyboardEvent('keydown', { key: '٤' }));
    expect(picker.value).to.equal('04:10 PM');
  });

  it('keeps the half of the day on a dial of 12 hours', async () => {
    const picker = await clock({ amPm: true, value: '15:10' });
    await turn(picker, atMinute(0));
    expect([picker.value, numbers(picker)]).to.deep.equal(['12:10 PM', '12:10']);
    await choose(picker, 'AM');
    expect(picker.value).to.equal('12:10 AM');
  });

  it('shows 12 hours for a format of 24', async () => {
    const picker = await clock({ amPm: true, timeFormat: 'HH:mm', value: '03:10' });
    await choose(picker, 'PM');
    expect([picker.value, numbers(picker)]).to.deep.equal(['15:10', '03:10']);
  });

  for (const [properties, digits, value] of [
    [{}, '2359', '23:59'],
    [{}, '97', '09:07'],
    [{ amPm: true }, '0830', '08:30 AM'],
    [{ amPm: true }, '1205', '12:05 AM'],
    [{ timeFormat: 'HH:mm:ss' }, '010203', '01:02:03'],
  ])
    it(`makes ${value} of the digits ${digits}`, async () => {
      const picker = await clock(properties);
      control(picker, 'Hour').focus();
      await press(picker, ...digits);
      expect(picker.value).to.equal(value);
    });

  it('wraps around with the arrow keys', async () => {
    const picker = await clock({ value: '23:00' });
    control(picker, 'Hour').focus();
    await press(picker, 'ArrowUp', 'ArrowRight', 'ArrowDown');
    expect(picker.value).to.equal('00:59');
  });
});
