import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { answerEvents, chunk } from '../../support/chat-events.js';
import { component, dropdown, textField } from '../../support/lua-source.js';
import { deepFocus, hostHearsEscape, listen, until } from '../../support/mount.js';
import { entry, find, lua, mapStore, openPortal, shown, texts } from './set-up.js';

/** A new tab of the same user. */
function reopen({ portal }, more = {}) {
  portal.remove();
  sessionStorage.clear();
  history.replaceState(null, '', location.pathname + location.search);
  return openPortal({ store: mapStore(portal.store.data), ...more });
}

describe('the addresses of <assistant-portal>', () => {
  it("follow Back, which returns the focus, and outlast a link to the page's own fragment", async () => {
    const { portal, open, leave, form } = await openPortal();
    await (await open('Minutes')).fill({ text: 'Notes' });
    expect(location.hash).to.equal('#assistant=minutes');
    history.back();
    await until(() => deepFocus().textContent === 'Minutes');
    await open('Minutes');
    location.hash = 'main';
    await new Promise((done) => addEventListener('hashchange', done, { once: true }));
    expect(portal.route).to.equal('assistant=minutes');
    await leave();
    history.back();
    expect((await form()).values.text).to.equal('Notes');
  });

  it('bring back the entries and the answer after a reload', async () => {
    const first = await openPortal();
    await first.open('Minutes');
    await first.ask({ text: 'Notes' }, 'We move.');
    first.portal.remove();
    const { portal, form, calls } = await openPortal({ store: mapStore(first.portal.store.data) });
    await find(portal, '[part=text]', 'We move.');
    expect([(await form()).values.text, calls.length]).to.deep.equal(['Notes', 0]);
  });

  it('are left to a host that routes by itself', async () => {
    const { portal, open } = await openPortal({ noRouting: true, linkPrefix: '/ai?', route: 'assistant=gone' });
    await find(portal, '[part=notice]', 'not available');
    const changes = listen(portal, 'route-change');
    expect((await find(portal, 'a', 'Minutes')).getAttribute('href')).to.equal('/ai?assistant=minutes');
    await open('Minutes');
    expect([changes.at(-1).detail, location.hash]).to.deep.equal([
      { route: 'assistant=minutes', title: 'Minutes' },
      '',
    ]);
  });
});

describe('"Send to"', () => {
  it('offers the others that take a text, submits nothing, and can be undone', async () => {
    const assistants = [entry('minutes', 'Minutes'), entry('translate', 'Translate')];
    assistants.push(entry('dates', 'Dates', { input: undefined }));
    const { portal, open, leave, ask, press, form, calls } = await openPortal({ assistants });
    await (await open('Translate')).fill({ text: 'Old' });
    await leave();
    await open('Minutes');
    await ask({ text: 'Notes' }, 'We move.');
    await press('[part=send-to]');
    await until(() => deepFocus().role === 'menuitem');
    expect(texts(portal, 'afmd-menu-item')).to.deep.equal(['Translate']);
    await sendKeys({ press: 'Enter' });
    await find(portal, '[part=notice]', 'The answer from “Minutes”');
    expect([(await form()).values.text, calls.length]).to.deep.equal(['We move.', 1]);
    await press('afmd-text-button', 'Undo');
    expect((await form()).values.text).to.equal('Old');
  });

  it("closes on Escape, which a host's dialog does not hear", async () => {
    const { portal, open, ask, press } = await openPortal();
    await open('Minutes');
    await ask({ text: 'Notes' }, 'We move.');
    await press('[part=send-to]');
    await until(() => deepFocus().role === 'menuitem');
    expect(await hostHearsEscape()).to.equal(false);
    await until(() => deepFocus().ariaExpanded === 'false');
    expect([await hostHearsEscape(), portal.route]).to.deep.equal([true, 'assistant=minutes']);
  });

  it('says so if the field has gone or will not take the answer', async () => {
    for (const field of [textField('renamed'), component('SWITCH', 'Name = "text", Label = "Text", Value = false')]) {
      const { portal, open, ask, press } = await openPortal({ plugins: { translate: lua('translate', [field]) } });
      await open('Minutes');
      await ask({ text: 'Notes' }, 'We move.');
      await press('[part=send-to]');
      await press('afmd-menu-item');
      await find(portal, '[part=notice]', 'no field for the answer');
      portal.route = '';
      await portal.updateComplete;
      portal.remove();
    }
  });
});

describe('"Recent"', () => {
  it('gets an answer that ended while the user looked at another assistant', async () => {
    const { portal, open, leave, submit, press } = await openPortal();
    await open('Minutes');
    const call = await submit({ text: 'Notes' });
    call.send(chunk('We '));
    await leave();
    await open('Translate');
    call.send(answerEvents('move.'));
    await leave();
    await find(portal, '#recent a', 'We move.');
    await press('.tile > a:not(:has(time))', 'Minutes');
    await find(portal, '[part=text]', 'We move.');
    expect(texts(portal, '[part=outdated]').join('')).to.equal('');
  });

  it('opens all entries, also those that were defaults, and goes on with the conversation', async () => {
    const withDay = (day) => ({
      minutes: lua('minutes', [textField('text'), textField('day', `PrefillText = "${day}"`)]),
    });
    const first = await openPortal({ plugins: withDay('Monday') });
    await first.open('Minutes');
    await first.ask({ text: 'Notes' }, 'We move.');
    const { portal, press, form, calls, leave } = await reopen(first, { plugins: withDay('Tuesday') });
    await press('#recent a');
    expect((await form()).values).to.deep.equal({ text: 'Notes', day: 'Monday' });
    await press('[part=follow-up] textarea');
    await sendKeys({ type: 'When?' });
    await sendKeys({ press: 'Enter' });
    await until(() => calls[0]?.send);
    expect(calls[0].body.messages.slice(-2).map(({ content }) => content)).to.deep.equal(['We move.', 'When?']);
    calls[0].send(answerEvents('In March.'));
    await until(() => [...portal.store.data.values()].join().includes('In March.'));
    await leave();
    expect(shown(portal, '#recent a')).to.have.length(1);
  });

  it('opens a date as the same day, although the plugin has changed its format', async () => {
    const inFormat = (format) => ({
      minutes: lua('minutes', [
        textField('text'),
        component('DATE_PICKER', `Name = "day", Label = "Day", DateFormat = "${format}"`),
      ]),
    });
    const first = await openPortal({ plugins: inFormat('dd/MM/yyyy') });
    await first.open('Minutes');
    await first.ask({ text: 'Notes', day: '2026-04-03' }, 'We move.');
    const { press, form } = await reopen(first, { plugins: inFormat('MM/dd/yyyy') });
    await press('#recent a');
    expect((await form()).values.day).to.equal('04/03/2026');
  });

  it('shows the answer of an assistant that has gone, or is broken now', async () => {
    const first = await openPortal();
    await first.open('Minutes');
    await first.ask({ text: 'Notes' }, 'We move.');
    const second = await reopen(first, { plugins: { minutes: 'error("Broken")' } });
    await second.press('#recent a');
    await find(second.portal, '[part=error]', 'Broken');
    await find(second.portal, '[part=text]', 'We move.');
    const { portal, press } = await reopen(second, { assistants: [] });
    await press('#recent a', 'Minutes');
    await find(portal, '[part=notice]', 'not available');
    await find(portal, '[part=text]', 'We move.');
  });

  it('deletes one result or all after a question, and shows another user none', async () => {
    const { portal, open, ask, leave, press } = await openPortal();
    await open('Minutes');
    for (const text of ['One.', 'Two.', 'Three.']) await ask({ text }, text);
    await leave();
    await until(() => texts(portal, '#recent .tile-text').join(' ') === 'Three. Two. One.');
    await expectAccessible(portal);
    await press('#recent afmd-icon-button');
    await until(() => deepFocus().getRootNode().host.value === 'cancel');
    expect(await hostHearsEscape()).to.equal(false);
    await until(() => deepFocus().ariaLabel?.startsWith('Delete:') && !portal.shadowRoot.querySelector('afmd-dialog'));
    await press('#recent afmd-icon-button');
    await press('[value=delete]');
    await until(() => texts(portal, '#recent .tile-text').join(' ') === 'Two. One.');
    portal.userKey = 'bo';
    await until(() => shown(portal, '#recent').length === 0);
    expect((await open('Minutes')).values.text).to.equal('');
    await leave();
    portal.userKey = 'ada';
    await press('afmd-text-button', 'Delete all');
    await press('[value=delete]');
    await until(() => portal.store.data.size === 0 && shown(portal, '#recent').length === 0);
  });

  it('lasts as long as the page where the storage is full, and says so', async () => {
    const store = { ...mapStore(), set: () => Promise.reject(new DOMException('Full', 'QuotaExceededError')) };
    const { portal, open, ask, leave } = await openPortal({ store });
    await open('Minutes');
    await ask({ text: 'Notes' }, 'We move.');
    await find(portal, '[part=notice]', 'Results are not kept');
    await leave();
    await find(portal, '#recent a', 'We move.');
  });
});

describe('<assistant-portal>', () => {
  it('shows the prompt where there is no model', async () => {
    const { portal, open } = await openPortal({ endpoint: '', model: '' });
    const form = await open('Minutes');
    await form.fill({ text: 'Notes' });
    await form.submit();
    expect((await find(portal, '.prompt-text')).textContent).to.match(/^System\n\n[^]*Notes/);
  });

  it('makes the last submitted value of a field with Remember its default, for that user alone', async () => {
    const into = dropdown('into', ['en', 'fr'], 'Remember = true');
    const note = component('SWITCH', 'Name = "note", Label = "Note", Value = false, Remember = true');
    const plugins = { translate: lua('translate', [textField('text'), into, note]) };
    const first = await openPortal({ plugins });
    await first.open('Translate');
    await first.ask({ text: 'Hello', into: 'fr', note: true }, 'Bonjour');
    const { portal, open, form } = await reopen(first, { plugins });
    const remembered = { text: '', into: 'fr', note: true };
    const opened = await open('Translate');
    expect(opened.values).to.deep.equal(remembered);
    await opened.fill({ into: 'en' });
    opened.reset();
    expect((await form()).values).to.deep.equal(remembered);
    portal.userKey = 'bo';
    await until(() => !opened.isConnected);
    expect((await form()).values).to.deep.equal({ text: '', into: 'en', note: false });
  });
});
