import { expect } from 'chai';
import { strFromU8, unzipSync } from 'fflate';
import { expectAccessible } from '../../support/axe.js';
import { answerEvents } from '../../support/chat-events.js';
import { click, until } from '../../support/mount.js';
import { answered } from './set-up.js';

const withResult = (reply, result, topic = '') =>
  answered(answerEvents(reply), {}, { lua: `ASSISTANT.Result = ${result}`, values: { topic } });

const JSON_RESULT = `{ Format = "Json", Schema = { required = { "risks" }, properties = {
  is_urgent = { type = "boolean" }, risks = { title = "What may go wrong" } } } }`;

/** What a press on Copy puts on the clipboard, by type. */
async function copied(button) {
  let item;
  const write = async (items) => void ([item] = items);
  Object.defineProperty(navigator, 'clipboard', { value: { write }, configurable: true });
  await click(button);
  delete navigator.clipboard;
  const entries = item.types.map(async (type) => [type, await (await item.getType(type)).text()]);
  return Object.fromEntries(await Promise.all(entries));
}

const wordXml = async (answer) =>
  strFromU8(unzipSync(new Uint8Array(await (await answer.toDocx()).arrayBuffer()))['word/document.xml']);

describe('a result', () => {
  it('in Markdown is copied with HTML, and makes a Word file', async () => {
    const table = '| A |\n|---|\n| 89 |';
    const { answer, part } = await answered(answerEvents(table));
    const formats = await copied(part('copy'));
    expect(formats['text/plain']).to.equal(table);
    expect(formats['text/html']).to.match(/<table[^]*89/);
    expect(await wordXml(answer)).to.match(/<w:tbl>[^]*89/);
  });

  it('as text shows and is copied to the character', async () => {
    const text = '  # a *b*\n\n\n\t<i>&amp;  $x$ ';
    const { part } = await withResult(text, '{ Format = "Text" }');
    expect([part('text').innerText, await copied(part('copy'))]).to.deep.equal([text, { 'text/plain': text }]);
  });

  it('is compared with the value that was submitted, until the switch hides the marks', async () => {
    const result = '{ Format = "Text", CompareWith = "topic" }';
    const { answer, form, part, texts } = await withResult('They arrive today', result, 'They arive today');
    form.values = { topic: 'Something else' };
    await until(() => part('added'));
    expect([texts('removed'), texts('added')]).to.deep.equal([['arive'], ['arrive']]);
    await expectAccessible(answer);
    await click(part('changes'));
    await until(() => part('text').innerText === 'They arrive today' && !part('added'));
  });

  it('that is long shows all of its changes', async () => {
    const text = (word) => Array.from({ length: 600 }, (_, line) => `Line ${line} is ${word}.`).join('\n');
    const { all } = await withResult(text('new'), '{ Format = "Text", CompareWith = "topic" }', text('old'));
    await until(() => all('ins').length === 600);
    for (const removed of all('del')) removed.remove();
    expect(all('.exact')[0].textContent).to.equal(text('new'));
  });

  it('in JSON is handed over, and shows as labelled values and a table', async () => {
    const data = { risks: [{ what: '<b>*Late*</b>', days: 30 }], is_urgent: true };
    const { answer, ends, texts, part } = await withResult(JSON.stringify(data), JSON_RESULT);
    expect(ends[0].detail.data).to.deep.equal(data);
    expect(texts('label')).to.deep.equal(['Is urgent', 'What may go wrong', 'what', 'days']);
    expect(texts('value').toSpliced(1, 1)).to.deep.equal(['Yes', '<b>*Late*</b>', '30']);
    expect(part('download-csv').textContent).to.include('Download as CSV');
    await expectAccessible(answer);
    expect(await wordXml(answer)).to.match(/What may go wrong[^]*<w:tbl>[^]*\*Late\*/);
  });

  it('in JSON breaks up a pile of accents', async () => {
    const { texts } = await withResult(JSON.stringify({ risks: `a${'\u0301'.repeat(100)}` }), JSON_RESULT);
    expect(texts('value')[0].match(/\u0301+/g)).to.have.length(4);
  });

  it('that does not fit its schema keeps its text, and names the cause', async () => {
    const { answer, ends, texts, part } = await withResult('{"is_urgent":true}', JSON_RESULT);
    expect([ends[0].detail.error.code, 'data' in ends[0].detail, answer.latestText]).to.deep.equal([
      'invalid-result',
      false,
      '',
    ]);
    expect([texts('text'), part('download-csv')]).to.deep.equal([['{"is_urgent":true}'], null]);
    expect(texts('error')[0]).to.include('$ must have "risks".');
  });
});
