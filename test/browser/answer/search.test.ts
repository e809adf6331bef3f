import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { answerEvents } from '../../support/chat-events.js';
import { file, pick } from '../../support/files.js';
import { BICYCLES, HANDBOOK, LEAVE, bikeEmbedder, searchFields } from '../../support/handbook.js';
import { pluginFiles } from '../../support/lua-source.js';
import { mountForm, named, part, type } from '../../support/mount-form.js';
import { click, deep, deepFocus, until } from '../../support/mount.js';
import { answered } from './set-up.js';

async function fillIn(form, question) {
  await pick(named(form, 'files'), file('<b>book.txt', `## Page 7\n\n${HANDBOOK}`));
  // The file's card moves what is below it, and a click would miss.
  await form.settled();
  await type(form, 'question', question);
  return form;
}

describe('the search in long documents', () => {
  it('shows which excerpts were sent and why words alone decided, until a reset', async () => {
    const embedder = () => Promise.reject(new Error('Down'));
    const form = await fillIn(await mountForm(searchFields(), { embedder }), 'bicycles');
    await click(part(form, 'submit'));
    await until(() => part(form, 'excerpts'));
    await click(part(form, 'excerpts').querySelector('summary'));
    for (const text of ['Only excerpts', '<b>book.txt · Page 7', BICYCLES, 'by words alone. Down']) {
      expect(part(form, 'excerpts').innerText).to.contain(text);
    }
    await expectAccessible(form);
    form.reset();
    await until(() => !part(form, 'excerpts'));
  });

  it('lets the user go on without an embedder that does not reply', async () => {
    const form = await fillIn(await mountForm(searchFields(), { embedder: () => new Promise(() => {}) }), 'bicycles');
    const submission = form.submit();
    await until(() => part(form, 'searching') && deep(part(form, 'searching'), 'button'));
    await click(deep(part(form, 'searching'), 'button'));
    expect((await submission).messages[1].content).to.contain(BICYCLES);
    await form.settled();
    expect(part(form, 'searching')).to.equal(null);
    expect(deepFocus() === (deep(part(form, 'submit'), 'button') ?? part(form, 'submit'))).to.equal(true);
  });

  it('searches again for a follow-up question, and lists the excerpts under each answer', async () => {
    const { embedder, texts: embedded } = bikeEmbedder();
    const { form, call, askFor, texts } = await answered(
      undefined,
      {},
      { embedder, files: pluginFiles(searchFields()) },
    );
    await (await fillIn(form, 'leave')).submit();
    (await call(1)).send(answerEvents('Second'));
    await until(() => texts('text')[0] === 'Second' && texts('excerpts')[0]?.includes(LEAVE));
    embedded.length = 0;
    await askFor('bike?');
    expect((await call(2)).body.messages.at(-1).content).to.contain(BICYCLES);
    await until(() => texts('excerpts')[1]?.includes(BICYCLES));
    expect([embedded, part(form, 'excerpts')]).to.deep.equal([['bike?'], null]);
  });
});
