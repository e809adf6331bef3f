import { SourceOutline, type Token } from '../../src/check/source-outline.js';
import { COMPONENT_TYPES } from '../../src/manifest/component-types.js';
import { snippetOf } from './component-snippet.js';

interface Table {
  readonly parent: Table | undefined;
  /** The key whose value it is. */
  readonly key: string | undefined;
  /** Of the line on which it opens. */
  readonly indent: number;
  /** Its opening brace and its own commas, as positions among the tokens. */
  readonly separators: number[];
  closer?: number;
  type?: string;
}

/** Layouts that hold only one type, by that type, where it means nothing outside them. */
const HOLDERS = new Map(
  [...COMPONENT_TYPES.values()].flatMap((holder) => {
    const child = COMPONENT_TYPES.get(holder.children ?? '');
    return child?.children ? [[child.type, holder] as const] : [];
  }),
);

/**
 * Where a new component goes, and its text: behind the one at the cursor, in the innermost `Children` that may hold it, or
 * else at the end of the form. Nothing if the source has no such list.
 */
export function insertComponent(
  source: string,
  cursor: number,
  type: string,
): { from: number; insert: string } | undefined {
  const outline = new SourceOutline(source);
  const { tokens } = outline;
  const lists = childrenLists(outline);
  const holds = ({ parent }: Table): string | undefined =>
    parent?.type === 'FORM' ? 'any' : COMPONENT_TYPES.get(parent?.type ?? '')?.children;
  const isAround = ({ separators, closer }: Table): boolean =>
    tokens[separators[0]!]!.end <= cursor && cursor <= tokens[closer!]!.start;
  const list =
    lists.find((list) => isAround(list) && ['any', type].includes(holds(list) ?? '')) ??
    lists.findLast(({ parent }) => parent?.type === 'FORM');
  if (!list) return undefined;

  const taken = new Set(tokens.map(({ text }) => text));
  const holder = holds(list) === type ? undefined : HOLDERS.get(type);
  const own = snippetOf(COMPONENT_TYPES.get(type)!, taken);
  const lines = holder ? snippetOf(holder, taken, own) : own;

  const last = list.closer! - 1;
  const at = (isAround(list) ? list.separators.find((at) => tokens[at + 1]!.start >= cursor) : undefined) ?? last;
  const indent = ' '.repeat((last > list.separators[0]! && tokens[list.separators[0]! + 1]!.indent) || list.indent + 2);
  const text = lines.map((line) => `\n${indent}${line}`).join('');
  const after = tokens[at + 1]!.indent === undefined ? `\n${' '.repeat(list.indent)}` : '';
  if (!list.separators.includes(at)) return { from: tokens[at]!.end, insert: `,${text}${after}` };
  return { from: endOfRemark(source, tokens[at]!), insert: text + after };
}

/** A comment behind a token stays on its line. */
function endOfRemark(source: string, { end }: Token): number {
  return end + (/^ *--(?!\[=*\[).*/.exec(source.slice(end))?.[0].length ?? 0);
}

/** Inner lists come before those around them. */
function childrenLists(outline: SourceOutline): Table[] {
  const { tokens } = outline;
  const lists: Table[] = [];
  let table: Table | undefined;
  let key: ReturnType<SourceOutline['keyAt']>;
  let indent = 0;
  const open: string[] = [];
  tokens.forEach((token, at) => {
    const { kind } = token;
    indent = token.indent ?? indent;
    key = outline.keyAt(at) ?? key;
    const name = key?.valueAt === at ? key.name : undefined;
    if (name === 'Type' && table) table.type = token.text.toUpperCase();
    if (kind === '{') table = { parent: table, key: name, indent, separators: [at] };
    if ((kind === ',' || kind === ';') && open.at(-1) === '{') table?.separators.push(at);
    if (['{', '(', 'function', 'if', 'do'].includes(kind)) open.push(kind);
    if (['}', ')', 'end'].includes(kind)) open.pop();
    if (kind !== '}' || !table) return;
    table.closer = at;
    if (table.key === 'Children') lists.push(table);
    table = table.parent;
  });
  return lists;
}
