import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import '../../../examples/playground/playground.js';
import { expectAccessible } from '../../support/axe.js';
import { click, deep, deepAll, deepFocus, mount, until } from '../../support/mount.js';
import { button, lineOf, pluginLua, textArea } from '../../support/plugin-lua.js';

const SOURCE = pluginLua(
  `${textArea('topic')}\n${button('note', 'LogInfo("<b>pressed</b>")')}`,
  'function ASSISTANT.BuildPrompt(input) return "About " .. input.topic.Value end\n',
);
const FAULTY = pluginLua(textArea('a', 'Bold = true'));
const EXAMPLES = [
  { name: 'First', source: SOURCE },
  { name: 'Faulty', source: FAULTY.replace('5b1e', '6b1e') },
];

async function pressWithModifier(key) {
  const modifier = navigator.platform.startsWith('Mac') ? 'Meta' : 'Control';
  for (const step of [{ down: modifier }, { press: key }, { up: modifier }]) await sendKeys(step);
}

async function open(examples = EXAMPLES, key = '') {
  const playground = await mount(
    html`<plugin-playground .examples=${examples} storage-key=${key}></plugin-playground>`,
  );
  const find = (selector) => deep(playground, selector);
  const shows = (selector, text) => until(() => find(selector)?.textContent.includes(text));
  await until(() => find('textarea') && find('#prompt pre'));
  const append = async (lua) => {
    await click(find('.cm-line'));
    await pressWithModifier('End');
    await sendKeys({ type: lua });
  };
  const press = (label) =>
    click(deepAll(playground, '#tools button, nav a').find((found) => found.textContent.trim() === label));
  const choose = (selector, value) => {
    find(selector).value = value;
    find(selector).dispatchEvent(new Event('change'));
  };
  return { playground, find, shows, append, press, choose };
}

describe('the playground', () => {
  let key;
  beforeEach(() => (key = `test-${Math.random()}`));
  afterEach(() =>
    Object.keys(localStorage)
      .filter((name) => name.startsWith(key))
      .forEach((name) => localStorage.removeItem(name)),
  );

  it('shows the prompt and the log as the form is used, and keeps entries through broken code', async () => {
    const { find, shows, append } = await open();
    await click(find('textarea'));
    await sendKeys({ type: 'tea' });
    await shows('#prompt pre', 'About tea');
    await click(find('assistant-button[part~=component]'));
    await shows('#log', '<b>pressed</b>');
    await click(find('[part=submit]'));
    await until(() => deepFocus() === find('#prompt pre'));

    await append('ASSISTANT.Title = ');
    await shows('#problems', '1 error');
    await shows('#stale', 'does not load');
    await sendKeys({ type: '42' });
    await shows('[part=title]', '42');
    await shows('#problems', 'None');
    expect(find('textarea').value).to.equal('tea');
  });

  it('marks a problem on its line, and leads there', async () => {
    const { playground, find, shows } = await open(EXAMPLES.slice(1));
    await shows('#problems', `plugin.lua:${lineOf(FAULTY, 'Bold')}`);
    await click(find('button.place'));
    expect(deepFocus()).to.equal(find('.cm-content'));
    await shows('.cm-activeLine', 'Bold');
    expect(find('.cm-lintRange-warning').closest('.cm-line')).to.equal(find('.cm-activeLine'));
    await expectAccessible(playground);
  });

  it('completes types, props, values and the names of rules', async () => {
    const { playground, shows, append } = await open();
    const offers = (...labels) =>
      until(
        () =>
          deepAll(playground, '.cm-completionLabel')
            .map((label) => label.textContent)
            .join() === labels.join(),
      );
    await append('x = { Type = "SWIT');
    await offers('SWITCH');
    await sendKeys({ type: 'CH", Props = { LabelPl' });
    await offers('LabelPlacement');
    await sendKeys({ type: 'acement = "Bo' });
    await offers('Bottom');
    await shows('.cm-activeLine', 'Props = { LabelPlacement = "Bo');
    await sendKeys({ type: 'ttom", Name = "urgent", ShowWh' });
    await offers('ShowWhen');
    await sendKeys({ type: 'en = { urg' });
    await offers('urgent');
    await sendKeys({ type: 'ent = HO' });
    await offers('HOST');
    await sendKeys({ type: 'ST and ASSISTANT.Val' });
    await offers('Validate');
  });

  it('checks for AI Studio when asked', async () => {
    const { find, shows } = await open([{ name: 'Old', source: `${SOURCE}if false then LogWarn("a") end` }]);
    await shows('#problems', 'None');
    await click(find('#tools [type=checkbox]'));
    await shows('#problems', 'Call LogWarning');
  });

  it('marks an error that only an entry brings out as a problem', async () => {
    const failing = 'if input.topic.Value == "x" then return input.topic.Value + input.topic.Value end';
    const { find, shows } = await open([
      { name: 'A', source: SOURCE.replace('return "About', `\n${failing}\nreturn "About`) },
    ]);
    await shows('#problems', 'None');
    await click(find('textarea'));
    await sendKeys({ type: 'x' });
    await shows('#problems', 'joins texts with two dots');
    await shows('.cm-lintRange-error', 'if');
    await shows('#problems', '1 error');
  });

  it('opens what earlier releases stored, also for an example that has gone', async () => {
    localStorage.setItem(`${key}:First`, `${SOURCE}ASSISTANT.Title = "Größe"`);
    localStorage.setItem(`${key}:Gone`, `${SOURCE}ASSISTANT.Title = "Kept"`);
    const { shows, choose } = await open(EXAMPLES, key);
    await shows('[part=title]', 'Größe');
    choose('#plugin', 'Gone');
    await shows('[part=title]', 'Kept');
  });

  it('returns to the plugin that was open, and keeps the version that Restore replaces', async () => {
    const examples = [{ name: 'Zero', source: SOURCE }, ...EXAMPLES];
    const first = await open(examples, key);
    first.choose('#plugin', 'First');
    await first.append('ASSISTANT.Title = 42');
    first.playground.remove();

    const { find, shows, press, choose } = await open(examples, key);
    await shows('[part=title]', '42');
    expect(find('#plugin').value).to.equal('First');
    await press('Restore');
    await shows('[part=title]', 'Test');
    expect(localStorage.getItem(`${key}:First (my copy)`)).to.equal(`${SOURCE}ASSISTANT.Title = 42`);
    choose('#plugin', 'First (my copy)');
    await shows('[part=title]', '42');
  });

  it('follows another tab, and overwrites nothing that it has missed', async () => {
    const { shows, append } = await open(EXAMPLES, key);
    const [heard, missed] = ['Heard', 'Missed'].map((title) => `${SOURCE}ASSISTANT.Title = "${title}"\n`);
    localStorage.setItem(`${key}:First`, heard);
    dispatchEvent(new StorageEvent('storage', { key: `${key}:First`, newValue: heard }));
    await shows('[part=title]', 'Heard');
    localStorage.setItem(`${key}:First`, missed);
    await append('a = 1');
    await shows('#notice', 'Another tab');
    expect(localStorage.getItem(`${key}:First`)).to.equal(missed);
    expect(localStorage.getItem(`${key}:First (my copy)`)).to.equal(`${heard}a = 1`);
  });

  it('says so when it cannot save, and then restores nothing', async () => {
    const { shows, append, press } = await open(EXAMPLES, key);
    await append('a = 1');
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    try {
      await press('Restore');
      await shows('#notice', 'Download it before you leave');
    } finally {
      Storage.prototype.setItem = setItem;
    }
    expect(localStorage.getItem(`${key}:First`)).to.equal(`${SOURCE}a = 1`);
  });

  it('starts a new plugin, and opens files that last to the next visit', async () => {
    const first = await open(EXAMPLES, key);
    await first.press('New');
    await until(() => first.find('#plugin').value === 'My plugin');
    expect(localStorage.getItem(`${key}:My plugin`))
      .to.include('BuildPrompt')
      .and.not.include('5b1e0c52');

    const give = (files) => {
      const transfer = new DataTransfer();
      for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
      Object.assign(first.find('[type=file]'), { files: transfer.files }).dispatchEvent(new Event('change'));
    };
    give({ 'photo.png': 'no Lua' });
    await first.shows('#notice', 'no plugin.lua');
    give({ 'title.lua': 'return "Größe"', 'plugin.lua': `\uFEFF${SOURCE}\r\nASSISTANT.Title = require("title")` });
    await first.shows('[part=title]', 'Größe');
    first.playground.remove();
    await (await open(EXAMPLES, key)).shows('[part=title]', 'Größe');
  });

  it('inserts a component, and shows the manual', async () => {
    const { playground, find, shows, press, choose } = await open();
    choose('#type', 'SWITCH');
    await press('Insert');
    await until(() => find('assistant-switch'));
    await press('Components');
    await shows('dialog h1', 'Component reference');
    await click(find('dialog a[href="rules.md"]'));
    await shows('dialog h1', 'Rules');
    await expectAccessible(playground);
    await sendKeys({ press: 'Escape' });
    expect(find('guide-panel').shadowRoot.querySelector('dialog').open).to.equal(false);
  });

  it('keeps the editor left to right in a page that is not', async () => {
    const { playground, find } = await open([{ name: 'A', source: `a = { "نعم", "لا" }\n${SOURCE}` }]);
    playground.dir = 'rtl';
    const [yes, no] = deepAll(playground, '.cm-line [dir=rtl]').map((text) => text.getBoundingClientRect().left);
    expect(yes).to.be.below(no);
    expect(['.cm-content', 'assistant-form'].map((part) => getComputedStyle(find(part)).direction)).to.eql([
      'ltr',
      'rtl',
    ]);
  });
});
