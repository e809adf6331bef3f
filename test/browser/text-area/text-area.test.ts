import '../../../src/elements/text-area/index.js';
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { fieldContract } from '../../support/field-contract.js';
import { click, deep, mount, rendered, until } from '../../support/mount.js';

const part = (field, name) => deep(field, `[part=${name}]`);

async function type(field, text) {
  await click(part(field, 'control'));
  await sendKeys({ press: 'End' });
  await sendKeys({ type: text });
  await rendered(field);
}

for (const isSingleLine of [false, true])
  fieldContract('assistant-text-area', {
    properties: { isSingleLine },
    initial: 'a',
    entered: 'abc',
    async enter(field) {
      await type(field, 'bc');
      await sendKeys({ press: 'Tab' });
    },
  });

describe('assistant-text-area', () => {
  it('grows from 6 to 12 lines', async () => {
    const field = await mount(html`<assistant-text-area label="Notes"></assistant-text-area>`);
    const heights = [];
    for (const lines of [1, 9, 30, 1]) {
      field.value = Array(lines).fill('x').join('\n');
      await rendered(field);
      heights.push(part(field, 'control').clientHeight / 24);
    }
    expect(heights).to.deep.equal([6, 9, 12, 6]);
  });

  it('also grows in a browser without field-sizing, even if it was filled while hidden', async () => {
    const { supports } = CSS;
    CSS.supports = () => false;
    try {
      const field = await mount(html`<assistant-text-area label="Notes" hidden></assistant-text-area>`);
      part(field, 'control').style.fieldSizing = 'fixed';
      const heights = [];
      for (const text of ['x\n'.repeat(8), 'word '.repeat(2000), 'x']) {
        field.value = text;
        await rendered(field);
        field.hidden = false;
        heights.push(part(field, 'control').clientHeight / 24);
        expect(part(field, 'control').offsetWidth).to.equal(field.offsetWidth);
      }
      expect(heights).to.deep.equal([9, 12, 6]);
    } finally {
      CSS.supports = supports;
    }
  });

  it("shows a host's correction of a key, also one back to the value before", async () => {
    const digitsOnly = ({ target }) => (target.value = target.value.replace(/\D/g, ''));
    const field = await mount(html`<assistant-text-area label="Code" @input=${digitsOnly}></assistant-text-area>`);
    await type(field, '12a3b');
    expect([field.value, part(field, 'control').value]).to.deep.equal(['123', '123']);
  });

  it('shows only the start of a very long value until the user asks for all of it', async () => {
    const text = `a${'😀'.repeat(3000)}${'word '.repeat(20_000)}`;
    const field = await mount(html`<assistant-text-area label="Notes" .value=${text}></assistant-text-area>`);
    const control = part(field, 'control');
    await type(field, 'x');
    expect([field.value === text, control.value]).to.deep.equal([true, `a${'😀'.repeat(2499)}…`]);
    expect(deep(field, 'button').textContent).to.equal('Show all 106,001 characters');

    await click(deep(field, 'button'));
    await rendered(field);
    await sendKeys({ type: 'xy' });
    field.label = 'Drawn again';
    await rendered(field);
    expect([field.value.replace('xy', '') === text, control.value === field.value]).to.deep.equal([true, true]);
    expect([field.value.length, Boolean(deep(field, 'button'))]).to.deep.equal([text.length + 2, false]);
  });

  it('joins a native form that it is moved into later', async () => {
    const box = await mount(
      html`<div>
        <assistant-text-area name="q" is-single-line></assistant-text-area>
        <form><button>Go</button></form>
      </div>`,
    );
    const [field, form] = box.children;
    const sent = [];
    form.onsubmit = () => !sent.push(new FormData(form).get('q'));
    await type(field, 'ab');
    form.append(field);
    expect(new FormData(form).get('q')).to.equal('ab');
    await type(field, 'c');
    await sendKeys({ press: 'Enter' });
    await until(() => sent.length > 0);
    expect(sent).to.deep.equal(['abc']);
  });

  it('submits a native form on Enter in a single line', async () => {
    const sent = [];
    const onSubmit = (event) => {
      event.preventDefault();
      sent.push(new FormData(event.target).get('q'));
    };
    const form = await mount(
      html`<form @submit=${onSubmit}>
        <assistant-text-area name="q" is-single-line></assistant-text-area><button>Go</button>
      </form>`,
    );
    await type(form.firstElementChild, 'ab');
    await sendKeys({ press: 'Enter' });
    await until(() => sent.length > 0);
    expect(sent).to.deep.equal(['ab']);
  });

  it('counts characters, and stops at max-length', async () => {
    const field = await mount(html`<assistant-text-area label="Code" max-length="3"></assistant-text-area>`);
    await type(field, 'abcdef');
    expect([field.value, part(field, 'counter').textContent]).to.deep.equal(['abc', '3 / 3']);
    field.counter = 0;
    await rendered(field);
    expect(part(field, 'counter').textContent).to.equal('3');
  });

  it('shows the helper text only on focus, when asked to', async () => {
    const field = await mount(
      html`<assistant-text-area helper-text="Hint" helper-text-on-focus></assistant-text-area>`,
    );
    expect(getComputedStyle(part(field, 'helper-text')).opacity).to.equal('0');
    await type(field, 'a');
    expect(getComputedStyle(part(field, 'helper-text')).opacity).to.equal('1');
  });

  it('starts with the prefill, which never replaces a value', async () => {
    const field = await mount(html`<assistant-text-area prefill-text="Dear "></assistant-text-area>`);
    await type(field, 'all');
    field.prefillText = 'Hello';
    expect(field.value).to.equal('Dear all');
  });

  it('puts an icon on the chosen side', async () => {
    const field = await mount(
      html`<assistant-text-area adornment="end" adornment-icon="Icons.Material.Filled.Euro"></assistant-text-area>`,
    );
    expect(deep(field, 'svg path').getBoundingClientRect().x).to.be.above(field.clientWidth / 2);
  });

  it('does not widen its container for a long word', async () => {
    const box = await mount(
      html`<div style="width: 200px"><assistant-text-area value=${'x'.repeat(300)}></assistant-text-area></div>`,
    );
    expect(box.scrollWidth).to.equal(200);
  });
});
