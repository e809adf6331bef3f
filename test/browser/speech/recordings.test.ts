import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { file, fixtureFile, part, pick, shown } from '../../support/files.js';
import { component } from '../../support/lua-source.js';
import { mountForm, named, press } from '../../support/mount-form.js';
import { click, rendered, until } from '../../support/mount.js';
import { tone, transcriberOf, wavFile } from '../../support/sound.js';

const MEMO = wavFile('memo.wav', 2, [tone, tone], 44_100);

async function formWith(content, transcriber, type = 'FILE_CONTENT_READER') {
  const form = await mountForm([component(type, 'Name = "memo", UserPrompt = "Sum it up."')], { transcriber });
  const field = named(form, 'memo');
  await pick(field, content);
  await form.settled();
  return { form, field };
}

/** The whole seconds that are sent, and what the field says. */
async function outcome(content) {
  const transcriber = transcriberOf('Words');
  const { form, field } = await formWith(content, transcriber);
  if (part(field, 'transcribe')) await press(form, 'Transcribe');
  const said = [...shown(field, 'error'), ...shown(field, 'notice')];
  form.remove();
  return [...transcriber.calls.map(({ seconds }) => Math.round(seconds)), ...said];
}

describe('a recording', () => {
  it('blocks a submit until the user sends it, and goes as 16 kHz mono of the same pitch', async () => {
    const transcriber = transcriberOf(' We meet\n on Monday. [BLANK_AUDIO]');
    const { form, field } = await formWith(MEMO, transcriber);
    expect(shown(field, 'recording').join()).to.include('memo.wav · 0:02 To be transcribed, the sound is sent to');
    expect([await form.submit(), transcriber.calls]).to.deep.equal([null, []]);
    await form.settled();
    expect(shown(field, 'error')).to.deep.equal(['Transcribe or remove the recording first.']);
    await expectAccessible(form);

    await press(form, 'Transcribe');
    const [{ wav, language, seconds }] = transcriber.calls;
    const bytes = await wav.arrayBuffer();
    const [head, samples] = [new DataView(bytes), new Int16Array(bytes, 44)];
    const format = [head.getUint16(22, true), head.getUint32(24, true), head.getUint16(34, true)];
    expect([...format, language]).to.deep.equal([1, 16_000, 16, 'en']);
    expect(samples.filter((sample, at) => sample >= 0 && samples[at - 1] < 0).length / seconds).to.be.closeTo(440, 5);
    expect((await form.submit()).prompt).to.match(/We meet on Monday\.\s*$/);
  });

  it('becomes a document among attachments', async () => {
    const { form, field } = await formWith(MEMO, transcriberOf('Monday.'), 'FILE_ATTACHMENTS');
    await press(form, 'Transcribe');
    expect(field.attachments.map(({ text }) => text)).to.deep.equal(['# Transcription: memo.wav\n\nMonday.']);
  });

  it('can be removed, and is named as missing by a state from before that', async () => {
    const { form, field } = await formWith(MEMO, transcriberOf());
    const state = JSON.parse(JSON.stringify(form.getState()));
    await click(part(field, 'remove'));
    expect(await form.submit()).not.to.equal(null);
    form.setState(state);
    await form.settled();
    expect(shown(named(form, 'memo'), 'notice').join()).to.include('memo.wav');
  });

  it('waits again after Cancel, and a late reply is not used', async () => {
    let reply;
    const transcriber = transcriberOf(new Promise((resolve) => (reply = resolve)), 'Second');
    const { form, field } = await formWith(MEMO, transcriber);
    await click(part(field, 'transcribe'));
    await until(() => transcriber.calls.length === 1);
    await click(part(field, 'cancel'));
    await rendered(field);
    reply('First');
    await press(form, 'Transcribe');
    expect([transcriber.calls[0].signal.aborted, form.values.memo]).to.deep.equal([true, 'Second']);
  });

  describe('of two parts, whose second fails,', () => {
    let meeting;
    before(() => (meeting = wavFile('meeting.wav', 610, [(time) => (time > 570 && time < 571 ? 0 : tone(time))])));

    it('goes on with that part', async () => {
      const transcriber = transcriberOf('One.', new Error('The service is busy.'), 'Two.');
      const { form, field } = await formWith(meeting, transcriber);
      await press(form, 'Transcribe');
      expect(shown(field, 'error')).to.deep.equal(['The transcription failed. The service is busy.']);
      await press(form, 'Transcribe');
      expect(transcriber.calls.map(({ seconds }) => Math.round(seconds))).to.deep.equal([571, 39, 39]);
      expect(form.values.memo).to.equal('One.\n\nTwo.');
    });

    it('gives the finished text, and tells the user and the model where it ends', async () => {
      const { form, field } = await formWith(meeting, transcriberOf('One.', { text: 'not a string' }));
      await press(form, 'Transcribe');
      await press(form, 'Use only that');
      expect(form.values.memo).to.equal('One.\n\n[The recording after 9:31 was not transcribed.]');
      expect(shown(field, 'notice')).to.deep.equal(['Only the recording up to 9:31 is in the text.']);
    });
  });

  it('is taken from MP3, Opus, FLAC in Ogg, a video, and channels that cancel each other', async () => {
    for (const [name, seconds] of Object.entries({ mp3: 4, opus: 4, oga: 1, webm: 4 })) {
      expect(await outcome(await fixtureFile(`tone.${name}`)), name).to.deep.equal([seconds]);
    }
    expect(await outcome(wavFile('cable.wav', 1, [tone, (time) => -tone(time)]))).to.deep.equal([1]);
  });

  it('has a notice if it is cut off, or if what is joined to it cannot be read', async () => {
    const [mp3, opus, flac] = await Promise.all(['mp3', 'opus', 'oga'].map((type) => fixtureFile(`tone.${type}`)));
    const pieces = [[wavFile('', 8, [tone]).slice(0, 64_044)], [mp3, new Uint8Array(70_000), mp3], [opus, flac]];
    for (const blobs of pieces) {
      const notice = 'The file is damaged. Everything after “0:04” is missing.';
      expect(await outcome(file('memo', new Blob(blobs)))).to.deep.equal([4, notice]);
    }
  });

  it('is decoded as a whole where the browser has no WebCodecs', async () => {
    const { AudioDecoder } = window;
    const [opus, flac] = [await fixtureFile('tone.opus'), await fixtureFile('tone.oga')];
    window.AudioDecoder = undefined;
    try {
      expect(await outcome(opus)).to.deep.equal([4]);
      expect((await outcome(file('memo', new Blob([opus, flac])))).join()).to.include('damaged');
    } finally {
      window.AudioDecoder = AudioDecoder;
    }
  });

  it('is refused with the cause, and nothing is sent', async () => {
    // At 100 samples a second, three hours are a small file.
    for (const [content, cause] of [
      [wavFile('a.wav', 181 * 60, [tone], 100), 'a.wav is longer than the limit of 180 minutes. Split the recording.'],
      [wavFile('a.wav', 3, [() => 0.1]), 'a.wav: No speech was heard.'],
      [
        file('a.amr', '#!AMR\n\0\0\0\0'),
        'a.amr is damaged, or has sound that this browser cannot decode. Save it as MP3 or WAV.',
      ],
    ]) {
      expect(await outcome(content)).to.deep.equal([cause]);
    }
    const { field } = await formWith(MEMO, undefined);
    expect(shown(field, 'error').join()).to.include('transcription is not available here');
  });
});
