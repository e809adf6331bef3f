import '../../../src/elements/button-group/index.js';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible } from '../../support/axe.js';
import { click, deep, deepFocus, listen, mount, rendered, until } from '../../support/mount.js';

const native = (button) => deep(button, '[part=button]');
const fill = (button) => getComputedStyle(native(button)).backgroundColor;
const box = (element) => element.getBoundingClientRect();

describe('assistant-button', () => {
  it('fires one click for the mouse, Enter and Space', async () => {
    const button = await mount(html`<assistant-button text="Go"></assistant-button>`);
    const heard = listen(button, 'click');
    await click(button);
    await sendKeys({ press: 'Enter' });
    await sendKeys({ press: ' ' });
    expect(heard).to.have.length(3);
  });

  it('fires nothing when disabled', async () => {
    const button = await mount(html`<assistant-button text="Go" disabled></assistant-button>`);
    const heard = listen(button, 'click');
    await click(button);
    button.click();
    expect(heard).to.have.length(0);
  });

  it('takes no click beside it or on its padding', async () => {
    const column = await mount(
      html`<div style="display: flex; flex-direction: column">
        <assistant-button text="Go" style="padding: 20px"></assistant-button>
      </div>`,
    );
    const heard = listen(column.firstElementChild, 'click');
    const { x, y } = box(column);
    for (const offset of [5, 400]) await sendMouse({ type: 'click', position: [x + offset, Math.round(y) + 40] });
    expect(heard).to.have.length(0);
  });

  it('keeps its height in a taller row, unless it is given one', async () => {
    const row = await mount(
      html`<div style="display: flex; height: 90px">
        <assistant-button text="Go"></assistant-button
        ><assistant-button text="Go" style="height: 60px"></assistant-button>
      </div>`,
    );
    expect([...row.children].map((button) => box(native(button)).height)).to.deep.equal([40, 60]);
  });

  it('shows and announces progress, keeping its size, its focus and its clicks', async () => {
    const button = await mount(html`<assistant-button text="Prüfen" lang="de"></assistant-button>`);
    const heard = listen(button, 'click');
    const { width } = box(button);
    await click(button);
    button.busy = true;
    await rendered(button);
    expect(deep(button, '[part=progress]')).to.equal(undefined);
    const status = deep(button, '[role=status]');
    await until(() => deep(button, '[part=progress]'));
    expect([status.textContent, box(button).width]).to.deep.equal(['Prüfen: wird ausgeführt', width]);
    expect(deepFocus() === native(button)).to.equal(true);
    await expectAccessible(button);
    await sendKeys({ press: 'Enter' });
    expect(heard).to.have.length(2);
    button.busy = false;
    await rendered(button);
    expect(deep(button, '[part=progress]')).to.equal(undefined);
  });

  it('is named by its text as an icon button, and is never blank', async () => {
    const button = await mount(html`<assistant-button text="Again" is-icon-button></assistant-button>`);
    expect(native(button).innerText).to.equal('Again');
    button.startIcon = 'Icons.Material.Filled.NoSuchIcon';
    await rendered(button);
    expect([native(button).innerText, native(button).ariaLabel]).to.deep.equal(['', 'Again']);
    expect(box(deep(button, 'svg path')).width).to.be.above(0);
    expect(box(button).width).to.equal(box(button).height);
  });
});

describe('assistant-button-group', () => {
  const mountGroup = () =>
    mount(
      html`<assistant-button-group color="Primary">
        <assistant-button text="Plain"></assistant-button>
        <assistant-button text="Same" color="Primary"></assistant-button>
        <assistant-button text="Own" color="Error"></assistant-button>
      </assistant-button-group>`,
    );

  it('colours the buttons that have no colour, and all of them when it overrides', async () => {
    const group = await mountGroup();
    const [plain, same, own] = group.children;
    expect(fill(plain)).to.equal(fill(same)).and.not.equal(fill(own));
    group.overrideStyles = true;
    await rendered(group);
    expect(fill(own)).to.equal(fill(same));
    group.after(own);
    await rendered(own);
    expect(fill(own)).to.not.equal(fill(same));
  });

  it('stands in a row or a column, and wraps rather than overflow', async () => {
    const group = await mountGroup();
    const rows = () => new Set([...group.children].map((button) => box(button).y)).size;
    expect(rows()).to.equal(1);
    group.vertical = true;
    await rendered(group);
    expect(rows()).to.equal(3);
    group.vertical = false;
    group.parentElement.style.width = '190px';
    await rendered(group);
    expect([rows(), group.parentElement.scrollWidth]).to.deep.equal([2, 190]);
  });

  it('widens for a full-width button', async () => {
    const group = await mountGroup();
    group.firstElementChild.isFullWidth = true;
    await rendered(group);
    expect(box(group).width).to.equal(box(group.parentElement).width);
    expect(box(group.firstElementChild).width).to.be.above(box(group).width / 2);
  });
});
