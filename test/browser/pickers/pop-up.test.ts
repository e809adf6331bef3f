import { emulateMedia, sendKeys, sendMouse, setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible } from '../../support/axe.js';
import { click, deep, deepAll, deepFocus, listen, mount, rendered, until } from '../../support/mount.js';
import { choose, control, idle, inputsOf, open, panelOf, press, toggleOf } from '../../support/picker-user.js';

/** Each kind with a value, the keys that change it in a fresh panel, and the result. */
const KINDS = [
  ['date', '2026-03-10', ['ArrowRight', 'Enter'], '2026-03-11'],
  ['date-range', '2026-03-10 - 2026-03-12', ['Enter', 'ArrowDown', 'Enter'], '2026-03-10 - 2026-03-17'],
  ['time', '14:30', ['ArrowUp', 'Enter'], '15:30'],
  ['color', '#FF0000', ['PageDown', 'Enter'], '#E60000'],
];

const create = (kind, properties) =>
  Object.assign(document.createElement(`assistant-${kind}-picker`), { label: 'When' }, properties);
const isOpen = (picker) => Boolean(panelOf(picker));
const hasFocus = (element) => deepFocus() === element;

afterEach(async () => {
  document.documentElement.style.colorScheme = '';
  await setViewport({ width: 800, height: 600 });
});

for (const pickerVariant of ['Dialog', 'Inline'])
  describe(`a picker as ${pickerVariant}`, () => {
    const mountTime = () => mount(create('time', { pickerVariant, value: '14:30' }));

    for (const [kind, value, keys, result] of KINDS) {
      it(`picks a ${kind} by keys alone, and gives the focus back`, async () => {
        const picker = await mount(create(kind, { pickerVariant, value }));
        const heard = listen(picker, 'input', 'change');
        toggleOf(picker).focus();
        await press(picker, 'Enter');
        expect(panelOf(picker).matches(pickerVariant === 'Dialog' ? ':modal' : ':popover-open')).to.equal(true);
        await press(picker, ...keys);
        expect([picker.value, isOpen(picker), hasFocus(toggleOf(picker))]).to.deep.equal([result, false, true]);
        expect(heard.map((event) => event.type)).to.deep.equal(['input', 'change']);
      });

      for (const scheme of ['light', 'dark'])
        it(`shows an accessible ${kind} panel inside a ${scheme} window of 320 px`, async () => {
          document.documentElement.style.colorScheme = scheme;
          await setViewport({ width: 320, height: 600 });
          const picker = await mount(create(kind, { pickerVariant, value, dir: scheme === 'dark' ? 'rtl' : 'ltr' }));
          picker.parentElement.style.background = 'Canvas';
          await open(picker);
          const panel = panelOf(picker);
          const { left, right, top, bottom } = panel.getBoundingClientRect();
          expect([left >= 0, top >= 0, right <= 320, bottom <= 600]).to.deep.equal([true, true, true, true]);
          expect(panel.scrollWidth).to.equal(panel.clientWidth);
          await expectAccessible(picker);
        });
    }

    it('opens with Alt and the down arrow, and Escape takes the edits back', async () => {
      const picker = await mountTime();
      const changes = listen(picker, 'change');
      picker.focus();
      await sendKeys({ down: 'Alt' });
      await press(picker, 'ArrowDown');
      await sendKeys({ up: 'Alt' });
      await press(picker, 'ArrowUp');
      expect(picker.value).to.equal('15:30');
      await press(picker, 'Escape');
      expect([picker.value, changes.length, isOpen(picker)]).to.deep.equal(['14:30', 0, false]);
      expect(hasFocus(inputsOf(picker)[0])).to.equal(true);
    });

    it('has buttons to cancel, to confirm and to clear', async () => {
      const picker = await mountTime();
      for (const [button, value] of [
        ['Cancel', '14:30'],
        ['OK', '15:30'],
        ['Clear', ''],
      ]) {
        await open(picker);
        await press(picker, 'ArrowUp');
        await choose(picker, button);
        expect([picker.value, isOpen(picker)]).to.deep.equal([value, false]);
      }
    });

    it('keeps the edits on a click elsewhere, and stays open on a click on itself', async () => {
      const picker = await mountTime();
      const changes = listen(picker, 'change');
      await open(picker);
      await press(picker, 'ArrowUp');
      const { left, top } = panelOf(picker).getBoundingClientRect();
      await sendMouse({ type: 'click', position: [Math.round(left + 8), Math.round(top + 100)] });
      expect([isOpen(picker), hasFocus(inputsOf(picker)[0])]).to.deep.equal([true, false]);
      await sendMouse({ type: 'click', position: [5, 590] });
      await idle(picker);
      expect([picker.value, changes.length, isOpen(picker)]).to.deep.equal(['15:30', 1, false]);
    });

    it('works in a clipping box in a host’s modal dialog, which Escape leaves open', async () => {
      const picker = create('date', { pickerVariant, value: '2026-03-10' });
      const dialog = await mount(html`<dialog><div style="contain: paint">${picker}</div></dialog>`);
      dialog.showModal();
      await open(picker);
      await choose(picker, 'March 27');
      await open(picker);
      await press(picker, 'Escape');
      expect([picker.value, isOpen(picker), dialog.open]).to.deep.equal(['2026-03-27', false, true]);
    });

    for (const property of ['hidden', 'disabled'])
      it(`closes when the field becomes ${property}, and keeps the edits`, async () => {
        const picker = await mountTime();
        const changes = listen(picker, 'change');
        await open(picker);
        await press(picker, 'ArrowUp');
        picker[property] = true;
        await until(() => !isOpen(picker));
        await idle(picker);
        expect([picker.value, changes.length]).to.deep.equal(['15:30', 1]);
      });
  });

describe('a pop-up at the field', () => {
  it('closes with its own button, and when the focus moves on', async () => {
    const picker = create('time', { pickerVariant: 'INLINE' });
    const next = (await mount(html`<div>${picker}<button>Next</button></div>`)).lastElementChild;
    await open(picker);
    await click(toggleOf(picker));
    await idle(picker);
    expect(isOpen(picker)).to.equal(false);
    await open(picker);
    control(picker, 'OK').focus();
    await press(picker, 'Tab');
    expect([isOpen(picker), hasFocus(next)]).to.deep.equal([false, true]);
  });

  it('opens above a field at the bottom, and follows it', async () => {
    const picker = await mount(create('date', { pickerVariant: 'Inline' }));
    picker.style.marginTop = '500px';
    await open(picker);
    const gap = (from, to) => panelOf(picker).getBoundingClientRect()[from] - picker.getBoundingClientRect()[to];
    expect(gap('bottom', 'top')).to.be.within(-12, 0);
    picker.style.marginTop = '0';
    await until(() => Math.abs(gap('top', 'bottom')) < 12);
  });

  for (const style of [{ zoom: '1.25' }, { zoom: '0.75' }, { transform: 'translate(40px, 10px) scale(0.8)' }])
    it(`stands at its field under ${JSON.stringify(style)}`, async () => {
      const pane = await mount(html`<div>${create('date', { pickerVariant: 'Inline' })}</div>`);
      Object.assign(pane.style, { width: '400px', ...style });
      const picker = pane.firstElementChild;
      await open(picker);
      const [box, panel] = [deep(picker, '[part=box]'), panelOf(picker)].map((part) => part.getBoundingClientRect());
      expect(panel.top - box.bottom).to.be.within(2, 6);
      expect(panel.right).to.be.closeTo(box.right, 1);
    });

  it('goes when its field is scrolled out of its pane, and leaves the pane there', async () => {
    const pane = await mount(html`<div>${create('time', { pickerVariant: 'Inline' })}</div>`);
    const picker = pane.firstElementChild;
    Object.assign(pane.style, { height: '100px', marginTop: '200px', overflow: 'auto' });
    picker.style.marginBottom = '400px';
    await open(picker);
    pane.scrollTop = 120;
    await until(() => !isOpen(picker));
    expect([pane.scrollTop, hasFocus(toggleOf(picker))]).to.deep.equal([120, true]);
  });

  for (const [kind] of KINDS)
    it(`keeps the buttons of the ${kind} panel in reach on a low screen`, async () => {
      await setViewport({ width: 740, height: 300 });
      const picker = await mount(create(kind, { pickerVariant: 'Inline' }));
      await open(picker);
      expect(control(picker, 'Cancel').getBoundingClientRect().bottom).to.be.at.most(300);
    });

  it('does not fade in for a user who prefers less motion', async function () {
    if (navigator.userAgent.includes('Firefox')) this.skip();
    await emulateMedia({ reducedMotion: 'reduce' });
    const picker = await mount(create('date', { pickerVariant: 'Inline' }));
    await open(picker);
    const { animationName } = getComputedStyle(panelOf(picker));
    await emulateMedia({ reducedMotion: 'no-preference' });
    expect(animationName).to.equal('none');
  });
});

describe('a panel that cannot be downloaded', () => {
  it('says so, and is tried again on the next click', async () => {
    const picker = await mount(create('time', {}));
    const { load } = picker.kind;
    picker.kind.load = () => Promise.reject(new TypeError('Failed to fetch'));
    await click(toggleOf(picker));
    await idle(picker);
    expect(deep(picker, '[role=alert]').textContent).to.include('You can still type');
    picker.kind.load = load;
    await open(picker);
    expect([isOpen(picker), deepAll(picker, '[role=alert]').length]).to.deep.equal([true, 0]);
  });
});

describe('a static picker', () => {
  for (const [kind, value, keys, result] of KINDS) {
    const mountStatic = () => mount(create(kind, { pickerVariant: 'Static', value }));
    const firstControl = (picker) => deep(picker, '[part~=day][tabindex="0"], [role=spinbutton], [role=slider]');

    it(`picks a ${kind} and stays`, async () => {
      const picker = await mountStatic();
      const heard = listen(picker, 'input', 'change');
      firstControl(picker).focus();
      await press(picker, ...keys);
      expect([picker.value, isOpen(picker)]).to.deep.equal([result, true]);
      expect(heard.map((event) => event.type)).to.deep.equal(['input', 'change']);
    });

    it(`offers no ${kind} while disabled`, async () => {
      const picker = await mountStatic();
      await rendered(Object.assign(picker, { disabled: true }));
      firstControl(picker).focus();
      await click(control(picker, 'Clear'));
      expect([picker.value, deepAll(picker).some(hasFocus)]).to.deep.equal([value, false]);
    });

    it(`fits its ${kind} panel into 256 px`, async () => {
      const picker = await mountStatic();
      picker.style.width = '256px';
      expect([picker.scrollWidth, panelOf(picker).scrollWidth]).to.deep.equal([256, 254]);
      await expectAccessible(picker);
    });

    it(`gives its ${kind} panel the colour and the elevation`, async () => {
      const picker = await mountStatic();
      const looks = () => [
        getComputedStyle(control(picker, 'Clear')).color,
        getComputedStyle(panelOf(picker)).boxShadow,
      ];
      const before = looks();
      await rendered(Object.assign(picker, { color: 'Warning', elevation: 0 }));
      expect(looks().filter((look) => before.includes(look))).to.deep.equal([]);
    });
  }
});
