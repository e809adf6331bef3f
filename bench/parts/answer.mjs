// The share of the page's time that goes into drawing a long answer with formulas while it arrives.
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

/** Runs in the page: streams `text` word by word, and resolves to the number of formulas on show at its end. */
async function stream([lua, text, seconds]) {
  const [form, answer] = ['assistant-form', 'assistant-answer'].map((tag) => document.createElement(tag));
  const words = text.split(/(?<= )/);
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

export default async function measure() {
  const text = Array.from({ length: SECTIONS }, (_, index) => section(index + 1)).join('');
  return inLab(async ({ open }) => {
    const { page, devTools } = await open('assistant-form');
    await page.evaluate(stream, [formText('assistant-form', 1), text, SECONDS]);
    await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
    const busySeconds = async () =>
      (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
    const [before, began] = [await busySeconds(), performance.now()];
    const formulas = await page.evaluate(() => globalThis.run());
    const percent = (100_000 * ((await busySeconds()) - before)) / (performance.now() - began);
    if (formulas !== SECTIONS * FORMULAS_PER_SECTION) throw new Error(`The answer shows ${formulas} formulas.`);
    const name = `An answer of ${text.length} characters and ${formulas} formulas: % of the page's time`;
    return [{ name, measured: percent, limit: 20, isMet: percent <= 20 }];
  });
}
