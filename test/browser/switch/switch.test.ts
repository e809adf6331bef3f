import '../../../src/elements/switch/index.js';
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible } from '../../support/axe.js';
import { fieldContract } from '../../support/field-contract.js';
import { click, deep, listen, mount, rendered } from '../../support/mount.js';

const part = (field, name) => deep(field, `[part=${name}]`);

fieldContract('assistant-switch', {
  initial: false,
  entered: true,
  enter: (field) => click(part(field, 'control')),
  formData: (value) => (value ? ['on'] : []),
});

describe('assistant-switch', () => {
  it('toggles once for Space, for its text, and for a label of the page', async () => {
    const page = await mount(
      html`<div>
        <label for="copy">Send a copy</label>
        <assistant-switch id="copy" label-on="Yes" label-off="No"></assistant-switch>
      </div>`,
    );
    const [label, field] = page.children;
    const heard = listen(page, 'change');
    const seen = [];
    for (const act of [() => click(label), () => click(part(field, 'state')), () => sendKeys({ press: ' ' })]) {
      await act();
      await rendered(field);
      seen.push(`${part(field, 'control').ariaChecked} ${part(field, 'state').textContent}`);
    }
    expect(seen).to.deep.equal(['true Yes', 'false No', 'true Yes']);
    expect([heard.length, part(field, 'control').ariaLabel]).to.deep.equal([3, 'Send a copy']);
  });

  it('is bare without a label, and then named by its text or its name', async () => {
    const field = await mount(html`<assistant-switch name="copy"></assistant-switch>`);
    expect([part(field, 'box'), part(field, 'control').ariaLabel]).to.deep.equal([undefined, 'copy']);
    field.labelOff = 'No copy';
    await rendered(field);
    expect(part(field, 'control').ariaLabel).to.equal('No copy');
    await expectAccessible(field);
  });

  for (const [dir, start, end] of [
    ['ltr', 'left', 'right'],
    ['rtl', 'right', 'left'],
  ])
    it(`puts its text on the chosen side (${dir})`, async () => {
      const field = await mount(html`<assistant-switch dir=${dir} label="Copy"></assistant-switch>`);
      const sides = [];
      for (field.labelPlacement of ['Start', 'End', 'Left', 'Right', 'Top', 'Bottom']) {
        await rendered(field);
        const [text, track] = ['state', 'control'].map((name) => part(field, name).getBoundingClientRect());
        const vertical = text.bottom <= track.top ? 'top' : text.top >= track.bottom && 'bottom';
        sides.push(vertical || (text.x < track.x ? 'left' : 'right'));
      }
      expect(sides).to.deep.equal([start, end, 'left', 'right', 'top', 'bottom']);
    });
});
