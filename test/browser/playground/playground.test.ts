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
  return { playground, find, shows, append };
}

describe('the playground', () => {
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
    await click(find('#tools input'));
    await shows('#problems', 'Call LogWarning');
  });

  it('keeps edits for the next visit, and restoring the example can be undone', async () => {
    const key = `test-${Math.random()}`;
    const first = await open(EXAMPLES, key);
    await first.append('ASSISTANT.Title = 42');
    first.playground.remove();

    const { find, shows } = await open(EXAMPLES, key);
    await shows('[part=title]', '42');
    await click(find('#tools button'));
    await shows('[part=title]', 'Test');
    await pressWithModifier('z');
    await shows('[part=title]', '42');
    localStorage.removeItem(`${key}:First`);
  });
});
