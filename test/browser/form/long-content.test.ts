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
