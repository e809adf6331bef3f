import { execFileSync, spawnSync } from 'node:child_process';
import { atMost, printTable, rounded } from '../harness/figures.mjs';
import { inLab } from '../harness/lab.mjs';
import { PRELUDE, PROGRAMS } from '../harness/lua-programs.mjs';

const REPEATS = 5;

/** `small` and `large` prepare what `run` does: ten inputs of n or one of 10 n, so that both fill as much memory. */
const functionsOf = ({ n, setUp = '', run }) => `${PRELUDE}
local jobs, result
local function prepare(n, count)
  jobs = list(count, function()
    ${setUp}
    return function() ${run} end
  end)
  collectgarbage()
end
local function small() prepare(${n}, 10) end
local function large() prepare(${10 * n}, 1) end
local function run() for _, job in ipairs(jobs) do result = job() end end`;

const REFERENCE = `
local least = math.huge
for _ = 1, ${REPEATS} do
  large()
  local start = os.clock()
  run()
  least = math.min(least, os.clock() - start)
end
io.write(least * 1000, " ", tostring(result))`;

const FORM = `
local function button(name, action) return { Type = "BUTTON", Props = { Name = name, Text = name, Action = action } } end
ASSISTANT = { Title = "Lua", Description = "", SystemPrompt = "", SubmitText = "Send", AllowProfiles = false,
  BuildPrompt = function() return tostring(result) end,
  UI = { Type = "FORM", Children = { button("small", small), button("large", large), button("run", run) } } }`;

/** Runs in the page: marks each run for the trace, and gives the last one's result. */
async function pressButtons([source, repeats]) {
  const form = Object.assign(document.createElement('assistant-form'), { scriptTimeout: 60_000 });
  form.files = { 'plugin.lua': source };
  document.querySelector('main').replaceChildren(form);
  await form.settled();
  const [small, large, run] = form.shadowRoot.querySelectorAll('assistant-button');
  for (let count = 0; count < 2 * repeats; count++) {
    (count % 2 ? large : small).click();
    await form.settled();
    performance.mark('start');
    run.click();
    await form.settled();
    performance.mark('end');
  }
  const [problem] = form.diagnostics;
  if (problem) throw new Error(problem.message);
  return (await form.submit()).prompt;
}

/** For each marked run, the processor time of the worker's longest task, in milliseconds. */
function timesIn(trace) {
  const { traceEvents } = JSON.parse(trace);
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const workers = new Set(traceEvents.filter(({ args }) => args?.name === 'DedicatedWorker thread').map(threadOf));
  const tasks = traceEvents.filter((event) => event.tdur && workers.has(threadOf(event)));
  const [starts, ends] = ['start', 'end'].map((mark) => traceEvents.filter(({ name }) => name === mark));
  return starts.map((start, index) => {
    const within = tasks.filter(({ ts }) => ts >= start.ts && ts <= ends[index].ts);
    if (within.length === 0) throw new Error('The trace has no task of the worker.');
    return Math.max(...within.map(({ tdur }) => tdur)) / 1000;
  });
}

export default async function lua() {
  if (spawnSync('lua5.2', ['-v']).status !== 0) throw new Error('This part compares with lua5.2. Install it.');
  const rows = {};
  await inLab(async ({ browser, open }) => {
    const { page } = await open('assistant-form');
    for (const [name, program] of Object.entries(PROGRAMS)) {
      if (!name.includes(process.env.BENCH_ONLY ?? '')) continue;
      const input = functionsOf(program) + REFERENCE;
      const [reference, expected] = execFileSync('lua5.2', ['-'], { input, encoding: 'utf8' }).split(' ');
      await browser.startTracing(page, { categories: ['toplevel', 'blink.user_timing'] });
      const result = await page.evaluate(pressButtons, [functionsOf(program) + FORM, REPEATS]);
      const times = timesIn(await browser.stopTracing());
      if (result !== expected) throw new Error(`"${name}" gives ${result}, and ${expected} in lua5.2.`);
      const [tenSmall, large] = [0, 1].map((size) => Math.min(...times.filter((_, index) => index % 2 === size)));
      rows[name] = {
        '10 n': 10 * program.n,
        'processor ms': rounded(large),
        '× the time at n': rounded((10 * large) / tenSmall),
        '× lua5.2': rounded(large / reference),
      };
    }
  });
  printTable(`Lua programs at n and 10 n: the fastest of ${REPEATS} runs`, rows);
  const column = (name) => Object.values(rows).map((row) => row[name]);
  const logarithms = column('× lua5.2').map(Math.log);
  const mean = Math.exp(logarithms.reduce((sum, value) => sum + value) / logarithms.length);
  return [
    atMost('Lua, the most time for 10 × the input', Math.max(...column('× the time at n')), 15),
    atMost('Lua, geometric mean × lua5.2', mean, 3),
  ];
}
