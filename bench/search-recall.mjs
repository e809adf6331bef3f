// How often the excerpts hold the answer, for question-answering sets in SQuAD's format. It searches by words alone.
// Usage: npm run build && node bench/search-recall.mjs <set.json>…
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { loadAssistant } from '../dist/lib/core.js';

const QUESTIONS = 200;
const PLUGIN = readFileSync(new URL('../examples/plugins/ask-documents/plugin.lua', import.meta.url));

/** A set's articles become one document. An answer counts only at its marked place, since "1914" may stand anywhere. */
function readSet(path) {
  let text = '';
  const questions = [];
  for (const { context, qas } of JSON.parse(readFileSync(path, 'utf8')).data.flatMap(({ paragraphs }) => paragraphs)) {
    for (const { question, answers } of qas) {
      const { text: answer = '', answer_start: marked } = answers[0] ?? {};
      // Some sets are a character off, or count code points.
      const at = context.indexOf(answer.trim(), marked - 2);
      const start = text.length + at;
      if (answer.trim() && at >= 0) questions.push({ question, start, end: start + answer.trim().length });
    }
    text += `${context}\n\n`;
  }
  const count = Math.min(QUESTIONS, questions.length);
  const sample = Array.from({ length: count }, (_, index) => questions[Math.floor((index * questions.length) / count)]);
  return { text, sample };
}

function holds(excerpts, text, { start, end }) {
  return excerpts.some((excerpt) => {
    const at = text.lastIndexOf(excerpt.text, start);
    return at >= 0 && at + excerpt.text.length >= end;
  });
}

const assistant = await loadAssistant({ files: { 'plugin.lua': PLUGIN } });
try {
  for (const path of process.argv.slice(2)) {
    const { text, sample } = readSet(path);
    assistant.attach('documents', [{ kind: 'document', name: 'articles.txt', text }]);
    let [found, sent] = [0, 0];
    for (const asked of sample) {
      assistant.setValues({ question: asked.question });
      const [{ excerpts }] = (await assistant.buildPrompt()).searches;
      if (holds(excerpts, text, asked)) found++;
      for (const excerpt of excerpts) sent += excerpt.text.length;
    }
    const share = ((100 * sent) / sample.length / text.length).toFixed(1);
    console.log(`${basename(path)}: ${found} of ${sample.length} answers, in ${share}% of ${text.length} characters`);
  }
} finally {
  assistant.close();
}
