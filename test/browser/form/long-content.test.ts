import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { actionButton, component } from '../../support/lua-source.js';
import { mountForm, press } from '../../support/mount-form.js';
import { deepAll, mount } from '../../support/mount.js';

const lines = (count) => Array.from({ length: count }, (_, index) => ({ type: 'TEXT', text: `Line ${index}` }));
const textsOf = (list) => deepAll(list, 'li').map((item) => item.textContent.trim());

describe('long content', function () {
  this.timeout(120_000);

  for (const [kind, content] of Object.entries({
    lines: 'A line of text.\n'.repeat(1000),
    words: 'word '.repeat(4000),
    'emoji without a gap': `a${'👩‍👩‍👧'.repeat(2000)}`,
  })) {
    it(`keeps every character of a long text of ${kind}, and cuts none`, async () => {
      const text = await mount(Object.assign(document.createElement('assistant-text'), { content }));
      const pieces = deepAll(text, '.text-piece').map((piece) => piece.textContent);
      expect(pieces.length).to.be.above(2);
      expect(pieces.join('')).to.equal(content);
      for (const piece of pieces) expect(piece).to.match(/(\n| |👧)$/u);
    });
  }

  const LONG = 'word '.repeat(4000);
  const items = (count, display = 'Option ') =>
    Array.from({ length: count }, (_, index) => ({ value: `v${index}`, display: `${display}${index}` }));
  const create = (tag, props) => mount(Object.assign(document.createElement(`assistant-${tag}`), props));
  const piecesOf = (element) => deepAll(element, '.text-piece').map((piece) => piece.textContent);

  for (const [tag, props] of Object.entries({
    button: { text: LONG },
    image: { caption: LONG },
    dropdown: { default: { value: 'v', display: LONG } },
    'layout-accordion-section': { headerText: LONG },
  })) {
    it(`shows all of the long text of a ${tag}, in pieces`, async () => {
      expect(piecesOf(await create(tag, props)).join('')).to.equal(LONG);
    });
  }

  it('shows all of a long title and description, in pieces', async () => {
    const after = 'ASSISTANT.Title = string.rep("t", 9000) ASSISTANT.Description = string.rep("d", 9000)';
    expect(piecesOf(await mountForm([], { after })).join('')).to.equal('t'.repeat(9000) + 'd'.repeat(9000));
  });

  for (const tag of ['text-area', 'date-picker']) {
    it(`shortens the long placeholder of a ${tag}`, async () => {
      const [control] = deepAll(await create(tag, { placeholder: LONG }), '[placeholder]');
      expect(control.placeholder).to.equal(`${LONG.slice(0, 2000)}…`);
    });
  }

  for (const [kind, value, isFolded] of [
    ['90,000 Latin letters', 'word '.repeat(18_000), false],
    ['10,000 Japanese letters', '日本語の文'.repeat(2000), false],
    ['30,000 Thai letters', 'ภาษาไทยดีๆ'.repeat(3000), true],
    ['20,000 short lines', '1\n'.repeat(20_000), true],
  ]) {
    it(`${isFolded ? 'folds' : 'shows'} a value of ${kind}, and keeps it whole`, async () => {
      const field = await create('text-area', { value });
      const [control] = deepAll(field, 'textarea');
      expect([control.value === value, control.readOnly]).to.deep.equal([!isFolded, isFolded]);
      expect(field.value).to.equal(value);
    });
  }

  it('takes the match for Enter, also while a huge menu is still being searched', async () => {
    const field = await create('dropdown', { items: items(190, 'é'.repeat(99_000)) });
    field.focus();
    await sendKeys({ press: 'Enter' });
    await sendKeys({ type: '177\n' });
    expect(field.value).to.equal('v177');
  });

  it('draws a part of a menu with long rows, and shows the chosen one whole', async () => {
    const field = await create('dropdown', { items: items(200, LONG) });
    field.focus();
    await sendKeys({ press: 'Enter' });
    const rows = deepAll(field, '[role=option]');
    expect(rows.length).to.be.within(1, 100);
    expect(rows[0].textContent.trim()).to.equal(`${LONG.slice(0, 500)}…`);
    await sendKeys({ press: 'ArrowDown' });
    await sendKeys({ press: 'Enter' });
    expect([field.value, piecesOf(field).join('')]).to.deep.equal(['v1', `${LONG}1`]);
  });

  it('has settled once all radio buttons show, and draws a list of too many as a menu', async () => {
    const after = `for i, count in ipairs({ 60, 60, 60, 61 }) do
      local items = {} for j = 1, count do items[j] = { Value = "v" .. j } end
      ASSISTANT.UI.Children[i] = { Type = "DROPDOWN",
        Props = { Name = "d" .. i, Label = "D", Appearance = "List", Default = items[1], Items = items } } end`;
    const form = await mountForm([], { after });
    expect([deepAll(form, 'afmd-radio').length, deepAll(form, '[role=combobox]').length]).to.deep.equal([180, 1]);
    expect(form.diagnostics.map(({ message }) => message).join()).to.match(/^[^,]*"d4".*at most 60 items/);
  });

  it('draws a long list in slices, and whole for printing', async () => {
    const list = await mount(document.createElement('assistant-list'));
    list.items = lines(500);
    await list.updateComplete;
    expect(textsOf(list).length).to.be.within(50, 200);
    dispatchEvent(new Event('beforeprint'));
    expect(textsOf(list)).to.deep.equal(lines(500).map(({ text }) => text));
  });

  it('drops the rest of a list whose items are replaced while it is drawn', async () => {
    const list = await mount(document.createElement('assistant-list'));
    list.items = lines(500);
    await list.updateComplete;
    list.items = lines(2);
    for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
    expect(textsOf(list)).to.deep.equal(['Line 0', 'Line 1']);
  });

  it('has settled only once a long list and the updates of many components show', async () => {
    const update = `local state = {} for i = 1, 300 do state["t" .. i] = { Props = { Content = "New" } } end
      return { state = state }`;
    const after = `local list = ASSISTANT.UI.Children
      for i = 1, 500 do list[2].Props.Items[i] = { Text = "x" } end
      for i = 1, 300 do list[#list + 1] = { Type = "TEXT", Props = { Name = "t" .. i, Content = "Old" } } end`;
    const form = await mountForm([actionButton('go', update), component('LIST', 'Name = "l", Items = {}')], { after });
    expect(deepAll(form, 'li')).to.have.length(500);
    await press(form, 'go');
    expect(deepAll(form, 'assistant-text').filter((text) => text.shadowRoot.textContent === 'New')).to.have.length(300);
  });
});
