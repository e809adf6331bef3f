import { atMost, median, printTable, spread } from '../harness/figures.mjs';
import { formText } from '../harness/forms.mjs';
import { VISIT_FIELDS } from '../harness/site.mjs';

const WARM_UP = 20;
const RENDERS_PER_RUN = 10;

/** Each render has a plugin and values of its own, so that none can use another's result. */
export default async function render({ runs }) {
  const { renderForm } = await import('../../dist/lib/node.js');
  const times = [];
  for (let edition = 0; edition < WARM_UP + runs * RENDERS_PER_RUN; edition++) {
    const files = { 'plugin.lua': formText('assistant-form', VISIT_FIELDS, edition) };
    const start = performance.now();
    await renderForm({ files }, { src: '/plugin.lua', values: { field0: `Visit ${edition}` } });
    times.push(performance.now() - start);
  }
  const warm = times.slice(WARM_UP);
  printTable(`renderForm of ${VISIT_FIELDS} fields, in ms`, { first: Math.round(times[0]), warm: spread(warm) });
  return [atMost('A warm renderForm, ms', median(warm), 20)];
}
