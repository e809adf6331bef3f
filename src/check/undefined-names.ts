import type { Report } from '../common/diagnostic.js';
import { editDistance } from '../manifest/nearest-name.js';
import { parseSource } from './parse-source.js';
import type { PluginText } from './plugin-text.js';
import type { Token } from './source-outline.js';

/** Tells which of these globals have a value once the plugin has run. */
export type FindDefined = (names: readonly string[]) => Promise<ReadonlySet<string>>;

interface Mention {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly isInFunction: boolean;
}

/** How other languages spell Lua's three constants. */
const CONSTANTS = { true: /^(true|yes)$/i, false: /^(false|no)$/i, nil: /^(nil|null|none|undefined)$/i };
/** `HOST` may be nil, and libraries name the others in branches for other versions of Lua. */
const MAY_BE_NIL = new Set(['HOST', 'getfenv', 'setfenv', 'loadstring', 'unpack', 'newproxy', 'jit']);
const MAX_WARNINGS = 100;

const OPENERS = ['{', '(', '[', 'function', 'if', 'do'];
const CLOSERS = ['}', ')', ']', 'end'];

/** Lua takes an unknown name for nil, so `Required = True` switches a rule off without a word. */
export async function checkUndefinedNames(text: PluginText, findDefined: FindDefined, report: Report): Promise<void> {
  const { values, assignments, tested } = collectMentions(text);
  const suspects = values.filter(
    ({ name }) => !MAY_BE_NIL.has(name) && (!tested.has(name) || /^(true|false)$/i.test(name)),
  );
  const unassigned = [...new Set(suspects.map(({ name }) => name))].filter((name) => !assignments.has(name));
  // This finds the standard library, and the globals that are set in ways that the text does not show.
  const defined = unassigned.length > 0 ? await findDefined(unassigned) : new Set();

  let count = 0;
  for (const { name, file, line, isInFunction } of suspects) {
    const assigned = assignments.get(name);
    const isEarly = !isInFunction && assigned?.every((other) => other.file === file && other.line > line);
    if (assigned ? !isEarly : defined.has(name)) continue;
    if (count++ === MAX_WARNINGS) return;
    const { tokens } = text.outline(file);
    const later =
      assigned?.[0]!.line ?? declarations(tokens).find((other) => other.text === name && other.line > line)?.line;
    const message = later
      ? `${name} is still nil here, since only line ${later} defines it. Move that definition above this line.`
      : `Nothing defines the name ${name}, so Lua takes it for nil. ${mendOf(name, tokens, assignments.keys())}`;
    report({ level: 'warning', code: 'undefined-name', message, file, line });
  }
}

function collectMentions(text: PluginText): {
  values: Mention[];
  assignments: Map<string, Mention[]>;
  tested: Set<string>;
} {
  const [values, assignments, tested] = [[] as Mention[], new Map<string, Mention[]>(), new Set<string>()];
  for (const [file, source] of text.sources) {
    const { globals, error } = parseSource(source);
    if (error) continue;
    const uses = new Map(globals.map((use) => [use.end, use]));
    const { tokens } = text.outline(file);
    const open: string[] = [];
    tokens.forEach(({ kind, text: name, line, end }, at) => {
      if (OPENERS.includes(kind)) open.push(kind);
      if (CLOSERS.includes(kind)) open.pop();
      if (kind !== '<name>') return;
      const use = uses.get(end);
      const mention = { name, file, line, isInFunction: use?.isInFunction ?? false };
      const isInTable = open.at(-1) === '{';
      const isFunctionName = tokens[at - 1]?.kind === 'function' && tokens[at - 2]?.kind !== 'local';
      const isOfG = tokens[at - 1]?.kind === '.' && /^(_G|_ENV)$/.test(tokens[at - 2]!.text);
      if ((isFunctionName && !use) || ((use || isOfG) && !isInTable && isAssigned(tokens, at))) {
        if (!assignments.get(name)?.push(mention)) assignments.set(name, [mention]);
      } else if (use && isNilTest(tokens, at)) tested.add(name);
      else if (use && isValue(tokens, at, isInTable)) values.push(mention);
    });
  }
  return { values, assignments, tested };
}

/** Also as one of `a, b = 1, 2`. */
function isAssigned(tokens: readonly Token[], at: number): boolean {
  while (tokens[at + 1]?.kind === ',' && tokens[at + 2]?.kind === '<name>') at += 2;
  return tokens[at + 1]?.kind === '=';
}

function isNilTest(tokens: readonly Token[], at: number): boolean {
  const [earlier, before, , after, later] = [-2, -1, 0, 1, 2].map((offset) => tokens[at + offset]?.text ?? '');
  if (/^[=~]=$/.test(before!)) return earlier === 'nil';
  if (/^[=~]=$/.test(after!)) return later === 'nil';
  return before === 'not' || /^(and|or|then|do)$/.test(after!) || (earlier === 'type' && after === ')');
}

/** Whether the name alone is an entry of a table, is assigned to one, or is what something is compared with. */
function isValue(tokens: readonly Token[], at: number, isInTable: boolean): boolean {
  const [before, after] = [tokens[at - 1]?.kind ?? '', tokens[at + 1]?.kind ?? ''];
  if (['.', ':', '(', '[', '{', '<string>'].includes(after)) return false;
  if (before === '==' || before === '~=') return true;
  if (!isInTable) return before === '=' && (tokens[at - 3]?.kind === '.' || tokens[at - 2]?.kind === ']');
  return ['=', '{', ',', ';', 'and', 'or'].includes(before) && [',', ';', '}'].includes(after);
}

/** The names of `local a` and `local function a` that start a line at its left edge, and so hold for the whole file. */
function declarations(tokens: readonly Token[]): Token[] {
  return tokens.flatMap(({ kind, indent }, at) =>
    kind === 'local' && indent === 0 ? tokens[at + (tokens[at + 1]!.kind === 'function' ? 2 : 1)]! : [],
  );
}

function mendOf(name: string, tokens: readonly Token[], globals: Iterable<string>): string {
  const [constant] = Object.entries(CONSTANTS).find(([, spelling]) => spelling.test(name)) ?? [];
  const quoted = `"${name}" in quotes`;
  if (constant) return `Write ${constant}${/^(true|false|nil)$/i.test(name) ? ', in lower case' : `, or ${quoted}`}.`;
  const isNear = (known: string): boolean =>
    known !== name &&
    editDistance(known.slice(0, 60).toLowerCase(), name.slice(0, 60).toLowerCase()) <= Math.min(2, name.length / 3);
  const near = [...declarations(tokens).map(({ text }) => text), ...globals].find(isNear);
  return `${near ? `Did you mean ${near}? ` : ''}If it is text, write ${quoted}.`;
}
