import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { buildPrompt, component as c, pluginFiles, textField } from '../../support/lua-source.js';
import { codes, mountForm, named, part, press } from '../../support/mount-form.js';
import { deepAll, listen, mount } from '../../support/mount.js';

describe('loading a plugin', () => {
  it('goes from empty through loading to ready, and back', async () => {
    const form = await mount(document.createElement('assistant-form'));
    const heard = listen(form.parentElement, 'plugin-load', 'plugin-error');
    expect([form.getAttribute('status'), form.offsetHeight]).to.deep.equal(['empty', 0]);
    form.src = '/examples/plugins/meeting-minutes/';
    await form.updateComplete;
    expect([form.status, part(form, 'loading').role]).to.deep.equal(['loading', 'status']);
    await form.settled();
    expect([form.getAttribute('status'), form.diagnostics]).to.deep.equal(['ready', []]);
    expect(heard.map(({ detail }) => detail.plugin.title)).to.deep.equal(['Meeting minutes']);
    for (const image of deepAll(form, 'img')) expect(image.src).to.match(/^data:image\/svg\+xml/);
    await part(form, 'icon').decode();
    await expectAccessible(form);
    form.src = '';
    await form.settled();
    expect([form.status, form.values, form.offsetHeight]).to.deep.equal(['empty', {}, 0]);
  });

  it('shows an error with its file and line, in the language around it', async () => {
    const form = await mount(Object.assign(document.createElement('assistant-form'), { lang: 'de' }));
    const heard = listen(form, 'plugin-error', 'plugin-log');
    form.files = { 'plugin.lua': 'require("more")', 'more.lua': '\nerror("<b>no</b>")' };
    await form.settled();
    expect(heard.map(({ type }) => type)).to.deep.equal(['plugin-log', 'plugin-error']);
    expect(part(form, 'error').textContent).to.include('<b>no</b>').and.include('more.lua, Zeile 2');
    await expectAccessible(form);
    form.lang = 'en';
    await new Promise(requestAnimationFrame);
    expect(part(form, 'error').textContent).to.include('more.lua, line 2');
  });

  it("tries again on request, through the host's fetch", async () => {
    const replies = [new Response('', { status: 503 }), new Response(pluginFiles([])['plugin.lua'])];
    const form = await mountForm([], { src: '/private/plugin.lua', fetch: async () => replies.shift() });
    expect(part(form, 'error').textContent).to.include('503');
    await press(form, 'Try again');
    expect([form.status, form.diagnostics]).to.deep.equal(['ready', []]);
  });

  it('waits with a load until it is in the page, and settles meanwhile', async () => {
    const form = Object.assign(document.createElement('assistant-form'), { files: pluginFiles([textField('a')]) });
    await form.settled();
    expect(await form.submit()).to.equal(null);
    await mount(form);
    expect((await form.submit()).values).to.deep.equal({ a: '' });
  });

  it('gives values to the plugin that is set with them, in either order', async () => {
    const form = await mountForm([textField('old')]);
    Object.assign(form, { values: { a: '1' }, files: pluginFiles([textField('a'), textField('b')]) });
    form.values = { b: '2', c: '3' };
    await form.settled();
    expect([form.values, codes(form)]).to.deep.equal([{ a: '1', b: '2' }, ['unknown-name']]);
  });

  it('does not load again for an equal map of files', async () => {
    const form = await mountForm([textField('a')]);
    const field = named(form, 'a');
    form.files = { ...form.files };
    await form.settled();
    expect(named(form, 'a')).to.equal(field);
  });

  it('shows a deprecation, and an icon whose script never runs', async () => {
    const after = `DEPRECATION_MESSAGE = "Use the new one." ICON_SVG = '<svg onload="top.ran = true" viewBox="0 0 1 1"/>'`;
    const form = await mountForm([], { after });
    await part(form, 'icon').decode();
    expect([window.ran, part(form, 'deprecation').textContent.includes('Use the new one.')]).to.deep.equal([
      undefined,
      true,
    ]);
  });

  it('has every field of a long form in the prompt, the tab order and print', async () => {
    const after = `for i = 1, 300 do ASSISTANT.UI.Children[i] = ${textField('f').replace('"f"', '"f" .. i')} end
      ${buildPrompt('return input.f300.Value')}`;
    const form = Object.assign(document.createElement('assistant-form'), { values: { f300: 'last' } });
    const counts = [];
    const count = () => counts.push(deepAll(form, 'assistant-text-area').length);
    form.addEventListener('plugin-load', async () => {
      await form.updateComplete;
      count();
      dispatchEvent(new Event('beforeprint'));
      count();
    });
    await mount(form);
    form.files = pluginFiles([], after);
    expect((await form.submit()).prompt).to.equal('last');
    await form.settled();
    expect(counts[0]).to.be.below(counts[1]);
    expect(counts[1]).to.equal(300);
    named(form, 'f300').focus();
    expect(form.shadowRoot.activeElement.value).to.equal('last');
  });

  it('lets Style download nothing, and applies the rest of it', async () => {
    const images = [
      'URL( "/x")',
      'u\\72l(/x)',
      'image-set("data:," 1x, "/x" 2x)',
      '-webkit-image-set("/x" 1x)',
      'url(data:,)',
    ];
    const styled = (image) => c('TEXT', `Content = "x", Style = [[--i: ${image}; background: var(--i); order: 3]]`);
    const form = await mountForm(images.map(styled));
    const styles = deepAll(form, 'assistant-text').map((text) => getComputedStyle(text));
    expect(styles.map(({ backgroundImage }) => backgroundImage)).to.deep.equal([
      ...Array(4).fill('none'),
      'url("data:,")',
    ]);
    expect(styles.map(({ order }) => order).join('')).to.equal('33333');
  });

  it("keeps a plugin's Style off the page and off the form's buttons", async () => {
    const cover = 'Style = "position: fixed; inset: -500px; background: red; z-index: 9999"';
    const form = await mountForm([c('TEXT', `Content = "x", ${cover}`)], {
      after: `ASSISTANT.UI.Props = { ${cover} }`,
    });
    const { x, y, width, height } = part(form, 'submit').getBoundingClientRect();
    expect(form.shadowRoot.elementFromPoint(x + width / 2, y + height / 2)).to.equal(part(form, 'submit'));
    expect(document.elementFromPoint(x, innerHeight - 2)).not.to.equal(form);
  });
});
