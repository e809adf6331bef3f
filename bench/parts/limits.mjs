import { atMost, printTable, rounded } from '../harness/figures.mjs';
import { inLab } from '../harness/lab.mjs';

const TARGET_MS = 200;

/** `mixed` changes script with each character, which is the slowest text to lay out. No two texts are the same. */
const plugin = (body) => `
local SCRIPTS = { 0x61, 0x3b1, 0x430, 0x5d0, 0x627, 0x915, 0xe01, 0x4e00, 0xac00 }
local function mixed(length)
  local characters = {}
  for i = 1, length do characters[i] = i % 10 == 0 and " " or string.char(SCRIPTS[i % 10] + math.random(0, 15)) end
  return table.concat(characters)
end
local function times(count, make)
  local list = {}
  for i = 1, count do list[i] = make(i) end
  return list
end
local children = {}
local function add(count, type, props)
  for i = 1, count do
    local given = props(i)
    given.Name = "c" .. #children + 1
    children[#children + 1] = { Type = type, Props = given }
  end
end
local function onClick(count, update)
  table.insert(children, 1, { Type = "BUTTON", Props = { Name = "go", Text = "Go", Action = function()
    local state = {}
    for i = 1, count do state["c" .. i] = update(i) end
    return { state = state }
  end } })
end
${body}
ASSISTANT = { Title = "Limits", Description = "", SystemPrompt = "", SubmitText = "Send", AllowProfiles = false,
  UI = { Type = "FORM", Children = children } }`;

const PLUGINS = {
  '10 texts of 100,000 characters': 'add(10, "TEXT", function() return { Content = mixed(100000) } end)',
  '10 headings of 100,000 characters': 'add(10, "HEADING", function() return { Text = mixed(100000) } end)',
  '10 labels of 100,000 characters': 'add(10, "TEXT_AREA", function() return { Label = mixed(100000) } end)',
  '10 values of 100,000 characters':
    'add(10, "TEXT_AREA", function() return { Label = "Text", PrefillText = mixed(100000) } end)',
  '10 buttons of 100,000 characters':
    'add(10, "BUTTON", function() return { Text = mixed(100000), Action = function() end } end)',
  '10 placeholders of 100,000 characters':
    'add(10, "TEXT_AREA", function() return { Label = "Text", Placeholder = mixed(100000) } end)',
  'An open menu of 30 items of 100,000 characters': `add(1, "DROPDOWN", function()
    local items = times(30, function(i) return { Value = "v" .. i, Display = mixed(100000) } end)
    return { Label = "Choice", Items = items, Default = items[1] } end)`,
  'A key in an open menu of 190 such items': `add(1, "DROPDOWN", function()
    local text = mixed(100000)
    local items = times(190, function(i) return { Value = "v" .. i, Display = text } end)
    return { Label = "Choice", Items = items, Default = items[1] } end)`,
  '165 lists of 60 radio buttons': `add(165, "DROPDOWN", function()
    local items = times(60, function(i) return { Value = "v" .. i, Display = "Option " .. i } end)
    return { Label = "Choice", Appearance = "List", Items = items, Default = items[1] } end)`,
  'A callback sets 10 texts of 100,000': `add(10, "TEXT", function() return { Content = "" } end)
    onClick(10, function() return { Props = { Content = mixed(100000) } } end)`,
  'A callback sets 2,000 fields': `add(2000, "TEXT_AREA", function() return { Label = "Text" } end)
    onClick(2000, function() return { Value = mixed(200) } end)`,
  'A list of 19,999 items': `add(1, "LIST", function()
    return { Items = times(19999, function(i) return { Type = "TEXT", Text = "Item " .. i } end) } end)`,
  '200 open calendars': 'add(200, "DATE_PICKER", function() return { Label = "Day", PickerVariant = "Static" } end)',
  '20,000 short texts': 'add(20000, "TEXT", function(i) return { Content = "Text " .. i } end)',
  '20,000 fields': 'add(20000, "TEXT_AREA", function(i) return { Label = "Field " .. i, IsSingleLine = true } end)',
  'A dropdown of 490,000 items': `add(1, "DROPDOWN", function()
    local items = times(490000, function(i) return { Value = "v" .. i, Display = "Option " .. i } end)
    return { Label = "Choice", Items = items, Default = items[1] } end)`,
};

/** Runs in the page: shows the form, presses its first button, and opens its menu if that is wanted. */
async function showAndClick({ source, opensMenu }) {
  const { frame } = globalThis.bench;
  const form = Object.assign(document.createElement('assistant-form'), { scriptTimeout: 60_000 });
  form.files = { 'plugin.lua': source };
  document.querySelector('main').append(form);
  await form.settled();
  await frame();
  form.shadowRoot.querySelector('assistant-button')?.click();
  if (opensMenu) form.shadowRoot.querySelector('assistant-dropdown').shadowRoot.querySelector('#control').click();
  await form.settled();
  await frame();
  await frame();
  const [problem] = form.diagnostics;
  if (problem) throw new Error(problem.message);
}

/** The longest task of a page's main thread, by the clock and in processor time. */
function longestTask(trace) {
  const { traceEvents } = JSON.parse(trace);
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const main = new Set(traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = traceEvents.filter((event) => event.dur && main.has(threadOf(event)));
  const longest = (measure) => rounded(tasks.reduce((most, task) => Math.max(most, task[measure] ?? 0), 0) / 1000);
  return { ms: longest('dur'), 'processor ms': longest('tdur') };
}

export default async function limits() {
  const rows = {};
  await inLab(async ({ browser, open }) => {
    for (const [name, body] of Object.entries(PLUGINS)) {
      if (!name.includes(process.env.BENCH_ONLY ?? '')) continue;
      const { page } = await open('assistant-form');
      const start = performance.now();
      await browser.startTracing(page, { categories: ['toplevel'] });
      await page.evaluate(showAndClick, { source: plugin(body), opensMenu: name.includes('open menu') });
      if (name.startsWith('A key')) {
        await page.getByRole('listbox').waitFor();
        await page.locator('#popup input').press('1');
        await page.locator('assistant-form').evaluate((form) => form.settled());
        await page.evaluate(() => globalThis.bench.frame());
      }
      const seconds = rounded((performance.now() - start) / 1000);
      rows[name] = { ...longestTask(await browser.stopTracing()), 'all drawn, s': seconds };
      await page.close();
    }
  });
  printTable('The longest task of a plugin that fills a limit', rows);
  return Object.entries(rows).map(([name, { ms }]) => atMost(`Longest task: ${name}, ms`, ms, TARGET_MS));
}
