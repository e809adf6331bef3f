import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { answerEvents, chunk } from '../../support/chat-events.js';
import { click, deep, deepFocus, hostHearsEscape, listen, rendered, until } from '../../support/mount.js';
import { answered, setUp } from './set-up.js';

const PROVIDERS = [
  { id: 's', name: 'Small', model: 'small' },
  { id: 'l', name: 'Large', model: 'large' },
];

async function withFollowUp() {
  const parts = await answered();
  await parts.askFor('More');
  (await parts.call(1)).send(answerEvents('Second'));
  await until(() => parts.answer.latestText === 'Second');
  return parts;
}

async function cutOff(call, text) {
  const { send, close } = await call;
  send(chunk(text));
  close();
}

describe('a finished answer', () => {
  it('outlasts a retry that fails, whose text the user can still take', async () => {
    const { answer, call, all, texts, shows, ends } = await answered();
    answer.retry();
    await cutOff(call(1), 'Two words');
    await shows('attempt', 'The earlier answer has been kept.');
    expect([texts('text'), answer.text, answer.status]).to.deep.equal([['First', 'Two words'], 'First', 'error']);
    expect(ends[1].detail.text).to.equal('Two words');
    await click(all('summary')[0]);
    await expectAccessible(answer);
    await click(all('[part=use-attempt]')[0]);
    await until(() => texts('text').join() === 'Two words');
  });

  it('outlasts a new submit that fails, with its follow-ups, and a retry sends the new entries', async () => {
    const { answer, form, call, texts, shows } = await withFollowUp();
    form.values = { topic: 'Another topic' };
    await form.submit();
    await cutOff(call(2), 'Half');
    await shows('error', 'before the answer was complete');
    expect([texts('text'), answer.latestText]).to.deep.equal([['First', 'Half', 'Second'], 'Second']);
    await shows('outdated', 'have changed');
    answer.retry();
    expect((await call(3)).body).to.deep.equal((await call(2)).body);
    (await call(3)).send(answerEvents('New'));
    await until(() => answer.latestText === 'New');
    await answer.updateComplete;
    expect([texts('text'), texts('outdated'), texts('attempt')]).to.deep.equal([['New'], [], []]);
  });

  it('is not asked for again by the second click on Stop', async () => {
    const { stage, answer, form, call, calls, part } = await setUp();
    await form.submit();
    await call(0);
    await click(part('stop'));
    await rendered(stage);
    part('retry').dispatchEvent(new MouseEvent('click', { detail: 2 }));
    expect([answer.status, calls.length]).to.deep.equal(['stopped', 1]);
  });

  it('says so while the entries are others, after typing, an assignment or a reset', async () => {
    const { answer, form, part } = await answered(undefined, {}, { values: { topic: 'Trains' } });
    expect(part('outdated')).to.equal(null);
    await click(deep(form, 'textarea'));
    await sendKeys({ type: 'x' });
    await sendKeys({ press: 'Tab' });
    await until(() => part('outdated'));
    await expectAccessible(answer);
    form.values = { topic: 'Trains' };
    await until(() => !part('outdated'));
    form.reset();
    await until(() => part('outdated'));
  });
});

describe('a saved conversation', () => {
  it('opens in a new element without a request, and goes on', async () => {
    const { answer, calls, call } = await withFollowUp();
    const saved = JSON.parse(JSON.stringify(answer.conversation));
    const { endpoint, model, fetch } = answer;
    const next = Object.assign(document.createElement('assistant-answer'), {
      conversation: saved,
      endpoint,
      model,
      fetch,
    });
    answer.replaceWith(next);
    await next.updateComplete;
    expect([next.text, next.latestText, next.status, calls.length]).to.deep.equal(['First', 'Second', 'done', 2]);
    expect(next.conversation).to.deep.equal(saved);
    await click(deep(next, 'textarea'));
    await sendKeys({ type: 'Why?' });
    await sendKeys({ press: 'Enter' });
    const { messages } = (await call(2)).body;
    expect(messages.slice(0, -2)).to.deep.equal((await call(1)).body.messages);
    next.conversation = structuredClone(next.conversation);
    expect((await call(2)).signal.aborted).to.equal(false);
    next.conversation = null;
    expect([next.status, next.conversation, (await call(2)).signal.aborted]).to.deep.equal(['empty', null, true]);
  });

  it('changes nothing if it is damaged, and says so', async () => {
    const { stage, answer, shows } = await answered();
    const [logs, saved] = [listen(stage, 'plugin-log'), answer.conversation];
    answer.conversation = { ...saved, turns: [{ ...saved.turns[0], text: 7 }] };
    await shows('error', 'cannot be opened');
    expect(answer.conversation).to.deep.equal(saved);
    expect(logs[0].detail).to.include({ level: 'warning', code: 'invalid-conversation' });
    expect(logs[0].detail.message).to.include('turns.0.text');
  });

  it("shows the host's buttons beside the last complete answer", async () => {
    const { stage, answer, all } = await withFollowUp();
    const button = answer.appendChild(Object.assign(document.createElement('button'), { slot: 'actions' }));
    await rendered(stage);
    expect(button.assignedSlot.parentElement).to.equal(all('[part=actions]')[1]);
  });
});

describe('the choice of a model', () => {
  it('is left to the user if nobody has made it, and is shared with the form', async () => {
    const { answer, form, calls, call, part, shows } = await setUp({ model: '' }, { providers: PROVIDERS });
    await form.submit();
    await shows('error', 'Choose a model');
    await until(() => part('model')?.hasUpdated);
    await expectAccessible(answer);
    part('model').focus();
    await sendKeys({ type: 'L' });
    await until(() => form.providerId === 'l');
    expect(calls).to.deep.equal([]);
    await click(part('retry'));
    expect((await call(0)).body.model).to.equal('large');
    (await call(0)).send(answerEvents('Yes'));
    await until(() => answer.status === 'done');

    form.providerId = 's';
    await until(() => part('model').value === 's');
    expect(answer.shadowRoot.querySelector('.provider').textContent).to.equal('Large');
    answer.retry();
    expect((await call(1)).body.model).to.equal('small');
  });

  it("closes on Escape, which a host's dialog does not hear", async () => {
    const { form, part } = await setUp({ model: '' }, { providers: PROVIDERS });
    await form.submit();
    await until(() => part('model')?.hasUpdated);
    await click(part('model'));
    await until(() => deepFocus().role === 'option');
    expect(await hostHearsEscape()).to.equal(false);
    await until(() => deepFocus().role === 'combobox' && deepFocus().ariaExpanded === 'false');
    expect([await hostHearsEscape(), form.providerId]).to.deep.equal([true, '']);
  });
});

describe('a user past the quota', () => {
  it('reads the day and the time at which to come back', async () => {
    const seconds = 30 * 3600;
    const error = { type: 'gateway_error', code: 'quota-exceeded', message: 'The limit is 5 tokens in a day.' };
    const fetch = async () => Response.json({ error }, { status: 429, headers: { 'Retry-After': `${seconds}` } });
    const { form, part, shows } = await setUp({ fetch, lang: 'en-GB' });
    await form.submit();
    await shows('error', 'You have used up your quota for now.');
    expect(part('error').textContent).to.match(/Try again after \w+day,? \d+ \w+ at \d+:\d\d\./);
  });
});
