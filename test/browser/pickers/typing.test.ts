import { expect } from 'chai';
import { html } from 'lit';
import { fieldContract } from '../../support/field-contract.js';
import { deep, listen, mount, rendered } from '../../support/mount.js';
import { control, inputsOf, open, press, textsOf, type } from '../../support/picker-user.js';

for (const [kind, initial, typed, entered] of [
  ['date', '2026-03-29', '1.2.2028', '2028-02-01'],
  ['date-range', '2026-06-01 - 2026-06-07', '3.6.2026', '2026-06-03 - 2026-06-07'],
  ['time', '14:30', '9:05 pm', '21:05'],
  ['color', '#FFAA00', 'rgb(1, 2, 3)', 'rgb(1, 2, 3)'],
])
  fieldContract(`assistant-${kind}-picker`, {
    initial,
    entered,
    enter: (field) => type(field, typed).then(() => press(field, 'Enter')),
  });

describe('typing into a picker', () => {
  it('gives the value in the format at once, and rewrites the text only on leaving', async () => {
    const picker = await mount(html`<assistant-date-picker date-format="dddd, d MMMM yyyy"></assistant-date-picker>`);
    const changes = listen(picker, 'change');
    await type(picker, '1.2.2028');
    expect([picker.value, ...textsOf(picker)]).to.deep.equal(['Tuesday, 1 February 2028', '1.2.2028']);
    inputsOf(picker)[0].blur();
    await rendered(picker);
    expect(textsOf(picker)).to.deep.equal(['Tuesday, 1 February 2028']);
    expect(changes).to.have.length(1);
  });

  it('is not disturbed by a host that writes each value back', async () => {
    const picker = await mount(html`<assistant-time-picker></assistant-time-picker>`);
    picker.addEventListener('input', () => (picker.value = `${picker.value}`));
    await type(picker, '9:15 pm');
    expect([picker.value, ...textsOf(picker)]).to.deep.equal(['21:15', '9:15 pm']);
  });

  for (const [kind, text, hint] of [
    ['date', '2026-02-30', 'yyyy-MM-dd'],
    ['date-range', '2026-02-03', 'start and end date as yyyy-MM-dd'],
    ['time', '25:00', 'HH:mm, such as 14:30'],
    ['color', '#12', '#FFAA00'],
  ])
    it(`keeps an unreadable ${kind}, and names the format once the user has left`, async () => {
      const picker = await mount(document.createElement(`assistant-${kind}-picker`));
      await type(picker, text);
      expect(deep(picker, '[role=alert]')?.textContent).to.equal(undefined);
      inputsOf(picker)[0].blur();
      await rendered(picker);
      expect([picker.value, textsOf(picker)[0], picker.checkValidity()]).to.deep.equal([text, text, false]);
      expect(deep(picker, '[role=alert]').textContent).to.include(hint);
      await type(picker, '');
      expect([picker.value, picker.checkValidity()]).to.deep.equal(['', true]);
    });

  it('explains the format in German', async () => {
    const picker = await mount(
      html`<assistant-date-picker lang="de" date-format="dd.MM.yyyy" value="x"></assistant-date-picker>`,
    );
    expect(picker.validationMessage).to.include('Datum im Format dd.MM.yyyy');
  });

  it('refuses a range that ends before it starts, and lets it be moved by its start and then its end', async () => {
    const picker = await mount(
      html`<assistant-date-range-picker value="2026-06-01 - 2026-06-07"></assistant-date-range-picker>`,
    );
    await type(picker, '2026-07-01');
    await press(picker, 'Tab');
    expect(textsOf(picker)).to.deep.equal(['2026-07-01', '2026-06-07']);
    expect(deep(picker, '[part=error]')).to.equal(undefined);
    await press(picker, 'Enter');
    expect([picker.value, picker.validationMessage]).to.deep.equal([
      '2026-07-01 - 2026-06-07',
      'The end is before the start. Check both dates.',
    ]);
    await type(picker, '2026-07-05', inputsOf(picker)[1]);
    expect([picker.value, picker.checkValidity()]).to.deep.equal(['2026-07-01 - 2026-07-05', true]);
  });

  it('takes a whole range in one input', async () => {
    const picker = await mount(
      html`<assistant-date-range-picker value="2026-06-01 - 2026-06-07"></assistant-date-range-picker>`,
    );
    await type(picker, '1.1.2027 - 5.1.2027');
    await press(picker, 'Enter');
    expect(textsOf(picker)).to.deep.equal(['2027-01-01', '2027-01-05']);
  });
});

describe('typing in the page’s language', () => {
  for (const [kind, lang, text, value] of [
    ['date', 'en-GB', '03/04/2026', '2026-04-03'],
    ['date', 'en-US', '03/04/2026', '2026-03-04'],
    ['date-range', 'de', '3/4/26 - 5 Mai 26', '2026-04-03 - 2026-05-05'],
    ['time', 'de', '930', '09:30'],
  ])
    it(`reads ${text} in ${lang}`, async () => {
      const picker = await mount(Object.assign(document.createElement(`assistant-${kind}-picker`), { lang }));
      await type(picker, text);
      expect(picker.value).to.equal(value);
    });

  for (const [kind, texts] of [
    ['date', ['04/25/2026']],
    ['date-range', ['03/04/2026', '04/25/2026']],
  ])
    it(`keeps a swapped ${kind} refused, also when its value is stored and set again`, async () => {
      const create = () => mount(Object.assign(document.createElement(`assistant-${kind}-picker`), { lang: 'en-GB' }));
      const picker = await create();
      for (const [index, text] of texts.entries()) await type(picker, text, inputsOf(picker)[index]);
      const reopened = await create();
      await rendered(Object.assign(reopened, { value: picker.value }));
      for (const each of [picker, reopened])
        expect([textsOf(each), each.validity.badInput]).to.deep.equal([texts, true]);
    });
});

describe('a picker with bounds', () => {
  it('is invalid with typed text outside them', async () => {
    const picker = await mount(html`<assistant-date-picker min="2026-04-10" max="2026-05-20"></assistant-date-picker>`);
    await type(picker, '9.4.26');
    expect([picker.validity.rangeUnderflow, picker.validationMessage]).to.deep.equal([
      true,
      'Enter 2026-04-10 or later.',
    ]);
    await type(picker, '10.4.26');
    expect(picker.checkValidity()).to.equal(true);
  });

  it('offers only the days, months and years within them', async () => {
    const picker = await mount(html`<assistant-date-picker min="2001-04-10" max="2001-05-20"></assistant-date-picker>`);
    await open(picker);
    const offered = ['Month', 'Year'].map((name) => [...control(picker, name).options].map(({ text }) => text));
    expect(offered).to.deep.equal([['April', 'May'], ['2001']]);
    expect(control(picker, 'Today').disabled).to.equal(true);
    await press(picker, 'ArrowDown', 'Enter');
    expect(picker.value).to.equal('2001-05-20');
  });

  it('keeps the clock within them', async () => {
    const picker = await mount(html`<assistant-time-picker min="09:30" max="17:00"></assistant-time-picker>`);
    await open(picker);
    await press(picker, '8');
    expect(picker.value).to.equal('');
    await press(picker, '9');
    expect(picker.value).to.equal('09:30');
    await press(picker, 'ArrowDown', 'ArrowLeft', 'End');
    expect(picker.value).to.equal('17:00');
  });
});

describe('a long text in a narrow picker', () => {
  for (const [kind, value] of [
    ['date', '2026-09-09'],
    ['date-range', '2026-09-09 - 2026-09-30'],
  ])
    it(`leaves room for the button and each input of the ${kind}`, async () => {
      const picker = await mount(
        Object.assign(document.createElement(`assistant-${kind}-picker`), { dateFormat: 'D', value }),
      );
      picker.style.width = '220px';
      expect(picker.scrollWidth).to.equal(220);
      for (const input of inputsOf(picker)) expect(input.offsetWidth).to.be.above(50);
    });
});

describe('a picker’s value from a script', () => {
  it('is read in a format that is set after it', async () => {
    const picker = await mount(
      html`<assistant-date-picker value="03/04/2026" date-format="dd/MM/yyyy"></assistant-date-picker>`,
    );
    expect(picker.value).to.equal('03/04/2026');
  });

  it('stays the same day when the format changes, also for a native form', async () => {
    const form = await mount(
      html`<form>
        <assistant-date-picker name="due" value="2026-04-03" date-format="dd/MM/yyyy"></assistant-date-picker>
      </form>`,
    );
    const picker = form.firstElementChild;
    picker.dateFormat = 'MM/dd/yyyy';
    await rendered(picker);
    expect([picker.value, ...textsOf(picker), new FormData(form).get('due')]).to.deep.equal(
      Array(3).fill('04/03/2026'),
    );
  });

  it('is read in the new format when both change together', async () => {
    const picker = await mount(
      html`<assistant-date-picker value="2026-01-01" date-format="dd/MM/yyyy"></assistant-date-picker>`,
    );
    await rendered(Object.assign(picker, { value: '05/06/2026', dateFormat: 'MM/dd/yyyy' }));
    expect(picker.value).to.equal('05/06/2026');
  });

  it('follows amPm', async () => {
    const picker = await mount(html`<assistant-time-picker value="00:05"></assistant-time-picker>`);
    await rendered(Object.assign(picker, { amPm: true }));
    expect(textsOf(picker)).to.deep.equal(['12:05 AM']);
  });

  it('starts at a placeholder that is a colour, and can still be emptied', async () => {
    const picker = await mount(html`<assistant-color-picker placeholder="#FFAA00"></assistant-color-picker>`);
    const hinted = await mount(html`<assistant-color-picker placeholder="Pick one"></assistant-color-picker>`);
    expect([picker.value, hinted.value, inputsOf(hinted)[0].placeholder]).to.deep.equal(['#FFAA00', '', 'Pick one']);
    picker.value = '';
    expect(picker.value).to.equal('');
  });

  for (const kind of ['date', 'date-range', 'time', 'color'])
    it(`may be null, like every other property of the ${kind} picker`, async () => {
      const picker = await mount(document.createElement(`assistant-${kind}-picker`));
      for (const [name, { state }] of picker.constructor.elementProperties) if (!state) picker[name] = null;
      await rendered(picker);
      expect([picker.value, picker.checkValidity()]).to.deep.equal(['', true]);
    });
});
