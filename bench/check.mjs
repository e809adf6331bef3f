// Times the built `assistant-form check --ai-studio` on a large plugin, from the start of its process to its end.
// Usage: npm run build && node bench/check.mjs [fields]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../dist/cli/assistant-form.js', import.meta.url));
const RUNS = 11;
const TARGET = { fields: 200, milliseconds: 1000 };

const item = (number) => `{ Value = "v${number}", Display = "Option ${number}" }`;
const KINDS = [
  () => ['TEXT_AREA', 'IsSingleLine = true, AdornmentIcon = "Icons.Material.Filled.Person"'],
  () => ['TEXT_AREA', 'MaxLength = 500'],
  () => ['DROPDOWN', `Default = ${item(0)}, Items = { ${Array.from({ length: 10 }, (_, number) => item(number))} }`],
  (index) => [
    'SWITCH',
    `Value = false, OnChanged = function(input) return { state = { f${index - 2} = { Value = tostring(input.f${index}.Value) } } } end`,
  ],
];

function moreLua(fields) {
  const children = Array.from({ length: fields }, (_, index) => {
    const [type, props] = KINDS[index % KINDS.length](index);
    return `  { Type = "${type}", Props = { Name = "f${index}", Label = "Field ${index}", ${props} } },`;
  });
  return `ASSISTANT.UI.Children = {\n${children.join('\n')}\n}
function ASSISTANT.BuildPrompt(input)
  local lines = {}
  for name, entry in pairs(input) do lines[#lines + 1] = name .. ": " .. tostring(entry.Value) end
  return table.concat(lines, "\\n")
end`;
}

/** A run that finds a problem throws, so what is timed is a whole check. */
function time(...args) {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    execFileSync(process.execPath, args);
    return Math.round(performance.now() - start);
  }).sort((a, b) => a - b);
  return { 'median ms': times[(RUNS - 1) / 2], fastest: times[0], slowest: times.at(-1) };
}

const fields = Number(process.argv[2] ?? TARGET.fields);
const folder = mkdtempSync(join(tmpdir(), 'bench-check-'));
try {
  execFileSync(process.execPath, [BIN, 'init', folder]);
  const entry = join(folder, 'plugin.lua');
  writeFileSync(entry, readFileSync(entry, 'utf8') + moreLua(fields));
  const check = time(BIN, 'check', '--ai-studio', folder);
  console.log(`${fields} fields, ${Math.floor(fields / KINDS.length)} callbacks, ${RUNS} runs`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`);
  console.table({ check, 'an empty Node process': time('-e', '') });
  process.exitCode = fields > TARGET.fields || check['median ms'] < TARGET.milliseconds ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true });
}
