import { atMost, inTurn, mapValues, median, printTable, spread } from '../harness/figures.mjs';
import { formText } from '../harness/forms.mjs';
import { inLab } from '../harness/lab.mjs';
import { FIELDS, MEASURES, pointInFirstField, timeIn, traceTyping, WARM_UPS, WORD } from './keystroke.mjs';

const PLAIN = formText('assistant-form', FIELDS);

/** Gives every second field a `ShowWhen`. */
const withConditions = (conditionOf) =>
  PLAIN.replace(/Name = "field(\d*[13579])",/g, (name, index) => `${name} ShowWhen = { ${conditionOf(index)} },`);

/** The keys go into the first field. A text is blank at first, and a dropdown is `team0`, so all start shown. */
const FORMS = {
  'no rules': PLAIN,
  'half follow the field before': withConditions((index) => `field${index - 1} = "${index % 4 === 1 ? '' : 'team0'}"`),
  'half follow the typed field': withConditions(() => 'field0 = ""'),
};

export default async function rules({ runs }) {
  const times = mapValues(FORMS, () => []);
  await inLab(async ({ browser, open }) => {
    const pages = {};
    for (const [name, text] of Object.entries(FORMS)) {
      const { page, show } = await open('assistant-form');
      await show(text, FIELDS);
      await page.mouse.click(...(await page.evaluate(pointInFirstField)));
      pages[name] = page;
    }
    for (let round = 0; round < WARM_UPS + runs; round++) {
      for (const name of inTurn(Object.keys(FORMS), round)) {
        const events = await traceTyping(browser, pages[name]);
        if (round >= WARM_UPS) times[name].push(timeIn(events, MEASURES.script) / WORD.length);
      }
    }
  });
  printTable(
    `Script time for one key among ${FIELDS} fields, in ms: median (middle half) of ${runs} words`,
    mapValues(times, (values) => ({ script: spread(values) })),
  );
  const ratio = median(times['half follow the field before']) / median(times['no rules']);
  return [atMost('Script time for a key with ShowWhen, × without', ratio, 1.2)];
}
