import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { answerEvents, chunk, ending, event } from '../../support/chat-events.js';
import { click, deepFocus, rendered, until } from '../../support/mount.js';
import { answered } from './set-up.js';

const TOO_LONG = event({ error: { message: 'Try increasing it', type: 'exceed_context_size_error' } });

describe('follow-up questions', () => {
  it("send the conversation so far, and leave the form's answer as it is for the host", async () => {
    const { answer, call, sent, field, texts, askFor, ends, followUps } = await answered();
    field.focus();
    await sendKeys({ type: '<b>Why</b>' });
    for (const keys of [{ down: 'Shift' }, { press: 'Enter' }, { up: 'Shift' }]) await sendKeys(keys);
    await askFor('so?');
    expect(await sent(1)).to.deep.equal(['assistant: First', 'user: <b>Why</b>\nso?']);
    (await call(1)).send(answerEvents('Second'));
    await until(() => texts('text')[1] === 'Second');
    expect([texts('question'), field.value, deepFocus() === field]).to.deep.equal([['<b>Why</b>\nso?'], '', true]);
    expect([answer.text, answer.status, ends.length]).to.deep.equal(['First', 'done', 1]);
    expect(followUps[0].detail).to.deep.equal({ status: 'done', text: 'Second', question: '<b>Why</b>\nso?' });
    await expectAccessible(answer);
  });

  it('keep a question that has failed, for a retry, and out of later requests', async () => {
    const { call, sent, all, texts, askFor } = await answered();
    await askFor('Long');
    (await call(1)).send(TOO_LONG);
    await until(() => texts('error')[0]?.startsWith('The conversation is too long'));
    await askFor('Short');
    expect(await sent(2)).to.deep.equal(['assistant: First', 'user: Short']);
    (await call(2)).send(answerEvents('Third'));
    await until(() => texts('text')[2] === 'Third');

    await click(all('[part=retry]')[1]);
    expect(await sent(3)).to.deep.equal(['assistant: First', 'user: Long']);
    (await call(3)).send(answerEvents('Second'));
    await until(() => texts('text').join() === 'First,Second,Third');
    expect([texts('question'), texts('error')]).to.deep.equal([['Long', 'Short'], []]);
  });

  it('wait for the answer under way, which can be stopped and copied', async () => {
    const { stage, call, calls, sent, all, field, texts, askFor } = await answered();
    await askFor('  ');
    await askFor('More');
    (await call(1)).send(chunk('Sec'));
    await until(() => texts('text')[1] === 'Sec');
    await askFor('Go on');
    expect([calls.length, field.value]).to.deep.equal([2, 'Go on']);
    await click(all('[part=stop]')[0]);
    await rendered(stage);
    await click(all('[part=copy]')[1]);
    await until(() => texts('actions')[1].endsWith('Copied.'));
    await click(all('[part=follow-up] assistant-button')[0]);
    expect(await sent(2)).to.deep.equal(['assistant: First', 'user: More', 'assistant: Sec', 'user: Go on']);
  });

  it('give way to a new prompt, but for the one that is being typed', async () => {
    const { form, call, sent, field, texts, askFor } = await answered();
    await askFor('More');
    await sendKeys({ type: 'Unsent' });
    await form.submit();
    expect([await sent(2), (await call(1)).signal.aborted]).to.deep.equal([[], true]);
    (await call(2)).send(answerEvents('New'));
    await until(() => texts('text').join() === 'New');
    expect([field.isConnected, field.value]).to.deep.equal([true, 'Unsent']);
  });
});

describe('what an answer shows', () => {
  it("says in the page's language that the prompt is too long, and tells the host the server's words", async () => {
    const { texts, field, ends } = await answered(TOO_LONG, { lang: 'de' });
    expect(texts('error')[0]).to.match(/^Der Prompt ist für dieses Modell zu lang\. Kürzen .* Webseiten\.$/);
    expect(ends[0].detail.error).to.deep.equal({
      code: 'failed',
      message: 'The prompt is too long for the model. Try increasing it',
    });
    expect(field.offsetHeight).to.equal(0);
  });

  it('lists sources under their numbers, and links only web addresses', async () => {
    const search_results = [
      { title: '<i>Script</i>', url: 'javascript:void 0' },
      { title: 'Report', url: 'https://example.org/a' },
    ];
    const { answer, all } = await answered(chunk('So [2].') + event({ search_results }) + ending());
    expect(all('[part=sources] li').map(({ innerText }) => innerText)).to.deep.equal([
      '<i>Script</i>',
      'Report example.org',
    ]);
    expect(all('a').map(({ href }) => href)).to.deep.equal(['https://example.org/a']);
    await expectAccessible(answer);
  });

  it('shows formulas as MathML, and anything else as it was written', async () => {
    const markdown = [
      String.raw`**From $5 by $a*b$** to $8, \(\nosuch x\) $\href{https://example.org}{x}$`,
      '| A |\n| - |\n| $|x|$ |',
      String.raw`$$\pmb{y} = \frac{1}{2} \label{title}$$`,
      '    $code$',
    ].join('\n\n');
    const { answer, all } = await answered(answerEvents(markdown));
    await until(() => all('math').length > 0);
    expect(all('math').map(({ textContent }) => textContent)).to.deep.equal(['a∗b', '|x|', 'y=12']);
    expect([all('strong math').length, all('td math').length, all('#title').length, all('a').length]).to.deep.equal([
      1, 1, 1, 0,
    ]);
    expect(all('p')[0].textContent).to.equal(
      String.raw`From $5 by a∗b to $8, \(\nosuch x\) $\href{https://example.org}{x}$`,
    );
    expect(all('pre')[0].textContent).to.equal('$code$');
    await expectAccessible(answer);
  });
});
