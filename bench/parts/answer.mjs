// The share of the page's time that goes into drawing a long answer with formulas while it arrives,
// and the time that a reply takes which is made to be slow.
import { formText } from '../harness/forms.mjs';
import { inLab } from '../harness/lab.mjs';

const SECTIONS = 100;
const SECONDS = 20;
const FORMULAS_PER_SECTION = 4;

const section = (number) => String.raw`## Step ${number}

From $5 to $8, the **mean** of \(x_{${number}}\) is $\bar{x} = \frac{1}{n} \sum_{i=1}^{n} x_i$, and so:

$$\int_0^{${number}} \frac{e^{-x^2}}{\sqrt{2\pi}} \, dx = \begin{pmatrix} a & b \\ c & d \end{pmatrix}$$

- The error is at most $\sigma^2 / ${number}$.
- Nothing else changes, which the next step shows in more detail.

`;

const MAX_SECONDS_FOR_A_REPLY = 1;
const filled = (unit) => unit.repeat(100_000 / unit.length);
const HOSTILE_REPLIES = {
  spaces: `a${filled(' ')}b`,
  'unmatched stars': filled('*x '),
  'unclosed links': filled('[a]('),
  'list items, just within the limits': '- a\n'.repeat(9000),
  'a ragged table': `${'|a'.repeat(600)}|\n${'|-'.repeat(600)}|\n${'x|\n'.repeat(600)}`,
  'a TeX macro': String.raw`$$\def\a#1{#1#1#1#1}${'\\a{'.repeat(9)}x${'}'.repeat(9)}$$`,
};

/** Runs in the page: streams `text` word by word, and resolves to the number of formulas on show at its end. */
async function stream([lua, text, seconds]) {
  const [form, answer] = ['assistant-form', 'assistant-answer'].map((tag) => document.createElement(tag));
  const words = seconds > 0 ? text.split(/(?<= )/) : [text];
  const event = (choice) => new TextEncoder().encode(`data: ${JSON.stringify({ choices: [choice] })}\n\n`);
  const start = async (body) => {
    const began = performance.now();
    for (let sent = 0; sent < words.length;) {
      await new Promise((next) => setTimeout(next, 20));
      const due = Math.min(words.length, ((performance.now() - began) / 1000 / seconds) * words.length);
      while (sent < due) body.enqueue(event({ delta: { content: words[sent++] } }));
      answer.scrollIntoView({ block: 'end' }); // As a reader who follows the text would.
    }
    body.enqueue(event({ finish_reason: 'stop' }));
    body.close();
  };
  Object.assign(form, { files: { 'plugin.lua': lua } });
  Object.assign(answer, {
    endpoint: '/v1',
    fetch: async () => new Response(new ReadableStream({ start: (body) => void start(body) })),
  });
  document.querySelector('main').append(form, answer);
  await form.settled();
  globalThis.run = async () => {
    const ended = new Promise((end) => answer.addEventListener('answer-end', end));
    await form.submit();
    await ended;
    await globalThis.bench.frame();
    return answer.shadowRoot.querySelectorAll('math').length;
  };
}

/** The processor time of the page's main thread for one reply, which arrives within `seconds`, or else at once. */
async function draw(open, text, seconds) {
  const { page, devTools } = await open('assistant-form');
  await page.evaluate(stream, [formText('assistant-form', 1), text, seconds]);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busySeconds = async () =>
    (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const [before, began] = [await busySeconds(), performance.now()];
  const formulas = await page.evaluate(() => globalThis.run());
  const busy = (await busySeconds()) - before;
  const percent = (100_000 * busy) / (performance.now() - began);
  await page.close();
  return { formulas, busy, percent };
}

export default async function measure() {
  const text = Array.from({ length: SECTIONS }, (_, index) => section(index + 1)).join('');
  const target = (name, measured, limit) => ({ name, measured, limit, isMet: measured <= limit });
  return inLab(async ({ open }) => {
    const { formulas, percent } = await draw(open, text, SECONDS);
    if (formulas !== SECTIONS * FORMULAS_PER_SECTION) throw new Error(`The answer shows ${formulas} formulas.`);
    let slowest = { busy: 0 };
    for (const [kind, reply] of Object.entries(HOSTILE_REPLIES)) {
      const { busy } = await draw(open, reply, 0);
      if (busy > slowest.busy) slowest = { kind, busy };
    }
    return [
      target(`An answer of ${text.length} characters and ${formulas} formulas: % of the page's time`, percent, 20),
      target(
        `The slowest hostile reply (${slowest.kind}): s of the page's time`,
        slowest.busy,
        MAX_SECONDS_FOR_A_REPLY,
      ),
    ];
  });
}
