import '../../../src/elements/dropdown/index.js';
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible } from '../../support/axe.js';
import {
  activeOption,
  clickOption,
  combobox,
  isOpen,
  open,
  options,
  optionTexts,
  press,
} from '../../support/dropdown.js';
import { deep, deepAll, listen, mount, rendered, until } from '../../support/mount.js';

// Every seventh row wraps.
const many = Array.from({ length: 5000 }, (_, index) => ({
  value: `v${index}`,
  display: `Room ${index}${index % 7 === 3 ? ' at the far end of the east wing, past the stairs' : ''}`,
}));
const create = (properties = {}) =>
  Object.assign(
    document.createElement('assistant-dropdown'),
    { label: 'Room', items: many, style: 'width: 280px' },
    properties,
  );
const box = (element) => element.getBoundingClientRect();
const popup = (field) => deep(field, '[part=list]');

function isInSight(field, option) {
  const { x, top, bottom } = box(option);
  return [top + 2, bottom - 2].every((y) => option.contains(field.shadowRoot.elementFromPoint(x + 20, y)));
}

describe('a list of 5,000 items', () => {
  it('draws few rows, opens at the chosen one, and tells its place', async () => {
    const field = await mount(create({ value: 'v3149' }));
    await open(field);
    const active = activeOption(field);
    expect(options(field).length).to.be.at.most(200);
    expect([active.ariaPosInSet, active.ariaSetSize, active.ariaSelected]).to.deep.equal(['3150', '5000', 'true']);
    expect(isInSight(field, active)).to.equal(true);
  });

  it('keeps the active row in sight', async () => {
    const field = await mount(create({ value: 'v2000' }));
    await open(field);
    for (const key of [...Array(16).fill('PageUp'), ...Array(24).fill('PageDown')]) {
      await press(field, key);
      expect(isInSight(field, activeOption(field)), activeOption(field).id).to.equal(true);
    }
    await press(field, 'Enter');
    expect(field.value).to.equal('v2064');
  });

  it('can be scrolled to its last row', async () => {
    const field = await mount(create());
    await open(field);
    deep(field, '[role=listbox]').scrollTop = 1e7;
    await until(() => optionTexts(field).includes('Room 4999'));
    await clickOption(field, 'Room 4999');
    expect(field.value).to.equal('v4999');
  });

  it('is filtered by typing, from the first letter on, without an event', async () => {
    const items = [...many, { value: 'near', display: 'Near Zürich, hall' }, { value: 'z', display: 'Zürich, hall' }];
    const field = await mount(create({ items }));
    const heard = listen(field, 'input', 'change');
    field.focus();
    await sendKeys({ type: 'zurich' });
    await rendered(field);
    expect(deep(field, '[part=filter]').value).to.equal('zurich');
    expect(optionTexts(field)).to.deep.equal(['Zürich, hall', 'Near Zürich, hall']);
    await sendKeys({ type: ' hall near' });
    expect(heard).to.have.length(0);
    await press(field, 'Enter');
    expect([field.value, field.shadowRoot.activeElement.role]).to.deep.equal(['near', 'combobox']);
  });

  it('selects all that the filter leaves, and sums a long value up', async () => {
    const field = await mount(create({ isMultiselect: true, hasSelectAll: true, value: ['v0'] }));
    await open(field);
    await sendKeys({ type: '499' });
    await clickOption(field, 'Select all');
    expect(field.value).to.have.length(16).and.include.members(['v0', 'v499', 'v4999']);
    expect(combobox(field).innerText).to.match(/^Room 0, .* and 8 more$/);
  });

  it('keeps the focus when a short list takes its place', async () => {
    const field = await mount(create());
    await open(field);
    field.items = many.slice(0, 2);
    await press(field, 'ArrowDown', 'Enter');
    expect(field.value).to.equal('v1');
  });

  it('lets Tab go on to the next control', async () => {
    const page = await mount(html`<div>${create()}<input /></div>`);
    await open(page.firstElementChild);
    await press(page, 'Tab');
    expect([document.activeElement.localName, isOpen(page.firstElementChild)]).to.deep.equal(['input', false]);
  });
});

describe('an open list', () => {
  it('stays inside the window in each corner, and off its field', async () => {
    for (const corner of ['top: 0; left: 0', 'top: 0; right: 0', 'bottom: 0; left: 0', 'bottom: 0; right: 0']) {
      const field = await mount(create({ style: `position: fixed; width: 130px; ${corner}` }));
      await open(field);
      const { left, top, right, bottom } = box(popup(field));
      expect(Math.min(left, top, innerWidth - right, innerHeight - bottom), corner).to.be.at.least(0);
      expect(top >= box(field).bottom || bottom <= box(field).top, corner).to.equal(true);
      await press(field, 'Escape');
    }
  });

  it('follows its field', async () => {
    const field = await mount(create());
    await open(field);
    const { top } = box(popup(field));
    field.style.translate = '0 40px';
    await until(() => box(popup(field)).top !== top);
    expect(box(popup(field)).top).to.equal(top + 40);
  });

  it('holds still while its multi-select grows', async () => {
    const field = await mount(create({ isMultiselect: true }));
    await open(field);
    const [{ top }, { height }] = [box(popup(field)), box(field)];
    await clickOption(field, many[3].display);
    await new Promise(requestAnimationFrame);
    expect([box(popup(field)).top, box(field).height > height]).to.deep.equal([top, true]);
  });

  it('works in a clipping modal dialog, which its Escape leaves open', async () => {
    const field = create();
    const dialog = await mount(html`<dialog style="contain: paint">${field}</dialog>`);
    dialog.showModal();
    await open(field);
    await clickOption(field, 'Room 2');
    await open(field);
    await press(field, 'Escape');
    expect([field.value, isOpen(field), dialog.open]).to.deep.equal(['v2', false, true]);
  });

  const kinds = {
    short: { items: many.slice(0, 3), value: 'v1', variant: 'Filled' },
    scrolling: { items: many.slice(0, 12), value: 'v1', variant: 'Text' },
    filtered: { items: many.slice(0, 20), isMultiselect: true, hasSelectAll: true, value: ['v1'] },
    empty: { items: [] },
  };
  for (const scheme of ['light', 'dark'])
    for (const [kind, properties] of Object.entries(kinds))
      it(`passes axe: ${kind}, ${scheme}`, async () => {
        const field = create(properties);
        const background = scheme === 'dark' ? '#121212' : '#fff';
        const page = await mount(
          html`<div style="color-scheme: ${scheme}; background: ${background}; padding: 16px">${field}</div>`,
        );
        await open(field);
        await Promise.allSettled(
          deepAll(field).flatMap((node) => node.getAnimations().map(({ finished }) => finished)),
        );
        await expectAccessible(page);
      });
});
