import { atMost, mapValues, printTable, rounded } from '../harness/figures.mjs';
import { formText } from '../harness/forms.mjs';
import { inLab } from '../harness/lab.mjs';
import { memoryOf, processOf } from '../harness/memory.mjs';

const FIELDS = 20;

export default async function memory() {
  const rows = {};
  await inLab(async ({ browser, open }) => {
    const tab = await open('assistant-form');
    const processId = await processOf(browser, tab);
    rows['no form'] = await memoryOf(tab, processId);
    for (let forms = 1; forms <= 10; forms++) {
      await tab.show(formText('assistant-form', FIELDS, forms), FIELDS);
      if (forms === 1) rows['one form'] = await memoryOf(tab, processId);
    }
    rows['ten forms'] = await memoryOf(tab, processId);
  });
  printTable(
    `Memory of forms with ${FIELDS} fields`,
    mapValues(rows, (row) => mapValues(row, rounded)),
  );
  const added = (name) => rows[name]['process, MB'] - rows['no form']['process, MB'];
  return [atMost('Memory of ten forms, × one', added('ten forms') / added('one form'), 10)];
}
