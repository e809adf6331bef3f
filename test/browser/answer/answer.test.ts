import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { answerEvents, chunk, ending } from '../../support/chat-events.js';
import { click, deep, deepFocus, rendered, until } from '../../support/mount.js';
import { setUp } from './set-up.js';

describe('assistant-answer', () => {
  it('answers only its own form, and shows text as it arrives', async () => {
    const { answer, form, other, calls, call, shows, ends } = await setUp();
    await other.submit();
    expect([answer.status, answer.offsetHeight]).to.deep.equal(['empty', 0]);
    const { messages } = await form.submit();
    const { url, body, send } = await call(0);
    expect([url, body]).to.deep.equal([`${origin}/v1/chat/completions`, { model: 'small', messages, stream: true }]);
    send(chunk('One **bold'));
    await shows('text', 'One');
    expect(answer.getAttribute('status')).to.equal('streaming');
    await expectAccessible(answer);
    send(chunk('** word') + ending());
    await shows('actions', 'complete');
    expect(deep(answer, 'strong').textContent).to.equal('bold');
    expect(ends.map(({ detail }) => detail)).to.deep.equal([{ status: 'done', text: 'One **bold** word' }]);
    expect(calls).to.have.length(1);
  });

  it('stops and retries from the keyboard, and keeps the text and the focus', async () => {
    const { answer, form, call, part, shows } = await setUp();
    await form.submit();
    (await call(0)).send(chunk('First'));
    await shows('text', 'First');
    part('stop').focus();
    const focused = deepFocus();
    await sendKeys({ press: 'Enter' });
    await shows('actions', 'Stopped');
    expect([answer.text, (await call(0)).signal.aborted, deepFocus()]).to.deep.equal(['First', true, focused]);

    await sendKeys({ press: 'Enter' });
    const { send, body } = await call(1);
    expect([answer.text, body]).to.deep.equal(['First', (await call(0)).body]);
    send(answerEvents('Second'));
    await shows('text', 'Second');
    expect(answer.text).to.equal('Second');
  });

  it('lets a new prompt replace the answer under way', async () => {
    const { answer, form, call, shows, ends } = await setUp();
    form.providers = [{ id: 'p', name: 'Large model', model: 'large' }];
    await form.submit();
    (await call(0)).send(chunk('Old'));
    await shows('text', 'Old');
    await form.submit();
    (await call(1)).send(answerEvents('New'));
    await shows('actions', 'complete');
    await shows('header', 'Large model');
    expect([answer.text, (await call(1)).body.model]).to.deep.equal(['New', 'large']);
    expect(ends.map(({ detail }) => detail.status)).to.deep.equal(['stopped', 'done']);
  });

  for (const [code, reply, message, text] of [
    ['not-authorized', () => Response.json({}, { status: 401 }), 'sign in again', ''],
    ['rate-limited', () => Response.json({}, { status: 429, headers: { 'Retry-After': '20' } }), 'again in 20 s', ''],
    ['failed', () => Response.json({ error: '<b>No such model</b>' }, { status: 404 }), '<b>No such model</b>', ''],
    ['interrupted', () => new Response(chunk('So far')), 'before the answer was complete', 'So far'],
    ['length-limit', () => new Response(chunk('So far') + ending('length')), 'length limit', 'So far'],
  ]) {
    it(`explains ${code}, and keeps what has arrived`, async () => {
      const { answer, form, part, shows, ends } = await setUp({ fetch: async () => reply() });
      await form.submit();
      await shows('error', message);
      expect([answer.status, ends[0].detail.error.code, part('text').textContent.trim()]).to.deep.equal([
        'error',
        code,
        text,
      ]);
      await expectAccessible(answer);
    });
  }

  it('says that no model is connected, in the language of the page', async () => {
    const { form, calls, shows } = await setUp({ endpoint: '', lang: 'de' });
    await form.submit();
    await shows('error', 'mit keinem Modell verbunden');
    expect(calls).to.deep.equal([]);
  });

  for (const hasClipboardApi of [true, false]) {
    it(`copies the Markdown ${hasClipboardApi ? 'with' : 'without'} the clipboard API`, async () => {
      const markdown = `**Größe** ${hasClipboardApi}`;
      const { stage, form, part, shows } = await setUp({ fetch: async () => new Response(answerEvents(markdown)) });
      await form.submit();
      await shows('actions', 'complete');
      await rendered(stage);
      if (!hasClipboardApi) Object.defineProperty(navigator, 'clipboard', { value: undefined, configurable: true });
      await click(part('copy'));
      await shows('actions', 'Copied');
      delete navigator.clipboard;
      const target = stage.appendChild(document.createElement('textarea'));
      target.focus();
      await sendKeys({ down: 'Control' });
      await sendKeys({ press: 'v' });
      await sendKeys({ up: 'Control' });
      // macOS pastes with another key.
      if (!navigator.platform.startsWith('Mac')) expect(target.value).to.equal(markdown);
    });
  }

  it('goes on after a move in the page, and stops when it is removed', async () => {
    const { stage, answer, form, call, shows } = await setUp();
    await form.submit();
    const { send, signal } = await call(0);
    stage.append(answer);
    send(chunk('Moved'));
    await shows('text', 'Moved');
    expect(signal.aborted).to.equal(false);
    answer.remove();
    await until(() => signal.aborted);
  });

  it("cleans a page with the form's provider, and gives up no part of it", async () => {
    const { answer, form, call } = await setUp();
    form.providers = [{ id: 'p', name: 'Large model', model: 'large' }];
    const clean = () => answer.contentCleaner('Menu\n\nStory', { url: '', signal: new AbortController().signal });
    const whole = clean();
    const { body, send } = await call(0);
    send(answerEvents('Story'));
    expect([await whole, body.model, body.messages[1].content]).to.deep.equal(['Story', 'large', 'Menu\n\nStory']);

    const cut = clean().catch(({ code }) => code);
    (await call(1)).send(chunk('Sto') + ending('length'));
    expect([await cut, answer.status]).to.deep.equal(['length-limit', 'empty']);
  });
});
