import { executeServerCommand, sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { part, shown } from '../../support/files.js';
import { textField, toggle } from '../../support/lua-source.js';
import { control, mountForm, named, press, type } from '../../support/mount-form.js';
import { click, deepFocus, pressWithControl, until } from '../../support/mount.js';
import { transcriberOf } from '../../support/sound.js';

// Its driver cannot answer for the microphone, so a preference allows it for all tests.
const isFirefox = navigator.userAgent.includes('Firefox');

describe('dictation', () => {
  /** What the browser's fake microphone has given. */
  let tracks;

  beforeEach(async () => {
    tracks = [];
    navigator.mediaDevices.getUserMedia = async (constraints) => {
      const stream = await MediaDevices.prototype.getUserMedia.call(navigator.mediaDevices, constraints);
      tracks.push(...stream.getTracks());
      return stream;
    };
    if (!isFirefox) await executeServerCommand('microphone', 'granted');
  });

  afterEach(() => delete navigator.mediaDevices.getUserMedia);

  const states = () => tracks.map(({ readyState }) => readyState);

  async function start(form) {
    const field = named(form, 'note');
    await click(part(field, 'dictate'));
    await until(() => part(field, 'recording') ?? part(field, 'error'));
    return field;
  }

  /** The fake microphone beeps now and then, and one beep would count as a click. */
  const spoken = (field) => until(() => /0:0[3-9]|0:[1-5]/.test(shown(field, 'recording')));

  it('is offered for editable text of several lines, and only with a transcriber', async () => {
    const props = { note: '', line: 'IsSingleLine = true', fixed: 'ReadOnly = true', sum: 'InputType = "Number"' };
    const form = await mountForm(Object.entries(props).map(([name, more]) => textField(name, more)));
    const offered = () => Object.keys(props).filter((name) => part(named(form, name), 'dictate'));
    expect(offered()).to.deep.equal([]);
    form.transcriber = transcriberOf();
    await form.settled();
    expect(offered()).to.deep.equal(['note']);
  });

  it('survives a failure, goes in at the caret, and can be undone', async () => {
    const transcriber = transcriberOf(new Error('Busy.'), 'on Monday');
    const form = await mountForm([textField('note')], { transcriber });
    await type(form, 'note', 'We meet.');
    await sendKeys({ press: 'ArrowLeft' });
    const field = await start(form);
    expect(part(field, 'dictate').ariaPressed).to.equal('true');
    await expectAccessible(form);
    await spoken(field);
    expect([await form.submit(), transcriber.calls]).to.deep.equal([null, []]);
    await form.settled();

    await press(form, 'Transcribe');
    expect([states(), shown(field, 'error').join()]).to.deep.equal([['ended'], 'The transcription failed. Busy.']);
    await press(form, 'Transcribe');
    expect(transcriber.calls[1].seconds).to.be.above(0.5);
    expect(form.values.note).to.equal('We meet on Monday.');
    expect([deepFocus() === control(form, 'note'), deepFocus().selectionStart]).to.deep.equal([true, 17]);
    await pressWithControl('z');
    expect(form.values.note).to.equal('We meet.');
  });

  for (const [cause, act] of Object.entries({
    'it is removed': (form) => click(part(named(form, 'note'), 'remove')),
    'its field is hidden': (form) => click(control(form, 'done')),
    'the form is reset': (form) => form.reset(),
    'the form leaves the page': (form) => form.remove(),
  })) {
    it(`turns the microphone off when ${cause}`, async () => {
      const transcriber = transcriberOf();
      const form = await mountForm([toggle('done'), textField('note', 'ShowWhen = { done = false }')], { transcriber });
      await start(form);
      expect(states()).to.deep.equal(['live']);
      await act(form);
      await until(() => states().join() === 'ended');
      expect(transcriber.calls).to.deep.equal([]);
    });
  }

  it('says how to allow a refused microphone, and the form still works', async function () {
    if (isFirefox) this.skip();
    await executeServerCommand('microphone', 'denied');
    const form = await mountForm([textField('note', 'PrefillText = "Typed"')], { transcriber: transcriberOf() });
    expect(shown(await start(form), 'error').join()).to.include('This page may not use the microphone.');
    expect((await form.submit()).prompt).to.include('Typed');
  });
});
