import { atMost, mapValues, printTable, rounded } from '../harness/figures.mjs';
import { formText } from '../harness/forms.mjs';
import { inLab } from '../harness/lab.mjs';
import { memoryOf, processOf } from '../harness/memory.mjs';

const FIELDS = 20;
const MOUNTS = 200;
const STEP = 50;

export default async function mounts() {
  const rows = {};
  await inLab(async ({ browser, open }) => {
    const tab = await open('assistant-form');
    const processId = await processOf(browser, tab);
    for (let mount = 1; mount <= MOUNTS; mount++) {
      await tab.show(formText('assistant-form', FIELDS, mount), FIELDS);
      await tab.clear();
      if (mount === 1 || mount % STEP === 0) rows[mount] = await memoryOf(tab, processId);
    }
  });
  printTable(
    `After so many forms of ${FIELDS} fields were mounted, settled and removed`,
    mapValues(rows, (row) => mapValues(row, rounded)),
  );
  // Until then, the browser's compiled code and its allocators still grow.
  const from = MOUNTS / 2;
  const growth = (measure) => rows[MOUNTS][measure] - rows[from][measure];
  const span = `from mount ${from} to ${MOUNTS}`;
  return [
    atMost(`Workers after ${MOUNTS} mounts`, rows[MOUNTS].workers, 1),
    atMost(`More DOM nodes ${span}`, growth('DOM nodes'), 0),
    atMost(`More JS heap ${span}, MB`, growth('JS heap, MB'), 0.3),
    atMost(`More process memory ${span}, MB`, growth('process, MB'), 10),
  ];
}
