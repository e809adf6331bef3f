import { expect } from 'chai';
import { component as c, dropdown, textField, updater } from '../../support/lua-source.js';
import { control, mountForm, named, part, press, type } from '../../support/mount-form.js';
import { deep, listen } from '../../support/mount.js';

async function speak(form, language) {
  form.lang = language;
  await form.settled();
}

describe("a plugin's texts", () => {
  it('follow the language, also those of callbacks and Validate, and change no entry', async () => {
    const after = `TRANSLATIONS = { de = { Title = "Titel", Go = "Los", a = "Ah", Y = "Ypsilon", hint = "Hinweis",
        Later = "Später", Wrong = "Falsch", All = "Alles" } }
      function ASSISTANT.Validate() LogInfo(FormLanguage()) return { "All", a = "Wrong" } end`;
    const hint = updater('hint', 'b = { Props = { HelperText = "Later" } }');
    const components = [textField('a'), textField('b', 'PrefillText = "Later"'), dropdown('d', ['x', 'y']), hint];
    const form = await mountForm(components, { after, lang: 'de-AT', values: { d: 'y' } });
    await type(form, 'a', 'Wrong');
    await press(form, 'Hinweis');
    await press(form, 'Los');
    const texts = () => [
      part(form, 'title').textContent,
      control(form, 'a').ariaLabel,
      named(form, 'b').helperText,
      named(form, 'd').items[1].display,
      deep(named(form, 'a'), '[part=error]').textContent,
      deep(form, '#notice bdi').textContent,
    ];
    expect(texts()).to.deep.equal(['Titel', 'Ah', 'Später', 'Ypsilon', 'Falsch', 'Alles']);
    const [input, changes] = [control(form, 'a'), listen(form, 'values-change')];
    await speak(form, 'en');
    expect(texts()).to.deep.equal(['Title', 'a', 'Later', 'Y', 'Wrong', 'All']);
    expect([form.values, changes.length]).to.deep.equal([{ a: 'Wrong', b: 'Later', d: 'y' }, 0]);
    expect(control(form, 'a') === input).to.equal(true);
    expect(form.diagnostics.map(({ message }) => message)).to.deep.equal(['de-AT']);
  });

  it('take their direction from their letters', async () => {
    const image = c('IMAGE', 'Src = "data:,", Alt = "Nothing!", Caption = "Look!"');
    const form = await mountForm(
      [textField('a', 'Label = "Who?"'), c('FILE_CONTENT_READER', 'Name = "f", Label = "Which?"'), image],
      { dir: 'rtl' },
    );
    for (const selector of ['.box .label', '[part=heading]', 'figcaption']) {
      const text = [...deep(form, selector).childNodes].find((node) => node instanceof Text && /\w/.test(node.data));
      const leftOf = (at) => {
        const range = new Range();
        range.setStart(text, at);
        range.setEnd(text, at + 1);
        return range.getBoundingClientRect().left;
      };
      expect(leftOf(text.data.search(/[?!]/)), selector).to.be.above(leftOf(text.data.search(/\w/)));
    }
  });

  it("name a launcher's field in the library's words", async () => {
    const source = 'ASSISTANT = { Title = "Ask", Description = "", LaunchBehavior = "OPEN_TEMPORARY_CHAT" }';
    const form = await mountForm([], { files: { 'plugin.lua': source }, lang: 'de' });
    expect(control(form, 'message').ariaLabel).to.equal('Nachricht');
    await speak(form, 'es');
    expect(control(form, 'message').ariaLabel).to.equal('Mensaje');
  });
});

describe('plugin.iconUrl', () => {
  for (const svg of [
    '<svg viewBox="0 0 24 24"><path d="M0 0h9v9z"/></svg>',
    '\n<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><use xlink:href="#a"/></svg>',
    '<SVG viewbox="0 0 9 9"><title>R&D&nbsp;ü</title><g xmlns="http://www.w3.org/2000/svg"/></SVG>',
    '<svg width=24 inkscape:version="1"><sodipodi:namedview/><title>&copy;</title></svg>',
    '<path d="M0 0h9v9z"/><path d="M9 9h9v9z"/>',
  ])
    it(`loads in an <img>: ${svg.trim()}`, async () => {
      const form = await mountForm([], {
        after: `ICON_SVG = [[\n${svg}]] function ASSISTANT.BuildPrompt() return "a" end`,
      });
      const image = Object.assign(new Image(), { src: (await form.submit()).plugin.iconUrl });
      await image.decode();
      expect(image.src).to.equal(part(form, 'icon').src);
    });
});
