import '@material/web/switch/switch.js';
import { html, nothing } from 'lit';
import { asyncAppend } from 'lit/directives/async-append.js';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { compare, type Difference } from '../../answer/compare.js';
import type { Reply } from '../../answer/turn.js';
import { longText } from '../../ui/long-text.js';
import { withoutPiles } from '../../ui/markdown/growing-text.js';
import { nextTask } from '../../common/next-task.js';

/** A long comparison is drawn in blocks of about so many characters, one in each task. */
const BLOCK = 4000;

const known = new WeakMap<Reply, readonly Difference[] | undefined>();

/** Nothing until the comparison is done, and then `onDone` is called. */
export function differencesOf(reply: Reply, original: string, onDone: () => void): readonly Difference[] | undefined {
  if (!known.has(reply)) {
    known.set(reply, undefined);
    void compare(original.replaceAll('\r\n', '\n'), reply.text).then((found) => (known.set(reply, found), onDone()));
  }
  return known.get(reply);
}

export function renderDifferences(differences: readonly Difference[]): unknown {
  return guard([differences], () => {
    const [first = [], ...rest] = blocksOf(differences);
    if (rest.length === 0) return first.map(renderDifference);
    return keyed(differences, html`${renderBlock(first)}${asyncAppend(oneByOne(rest))}`);
  });
}

async function* oneByOne(blocks: readonly Difference[][]): AsyncGenerator<unknown> {
  for (const block of blocks) yield await nextTask().then(() => renderBlock(block));
}

const renderBlock = (block: readonly Difference[]): unknown =>
  html`<span class="text-piece">${block.map(renderDifference)}</span>`;

function renderDifference(part: Difference): unknown {
  if (typeof part === 'string') return part;
  return [
    part.removed ? html`<del part="removed">${longText(part.removed)}</del>` : nothing,
    part.added ? html`<ins part="added">${longText(withoutPiles(part.added))}</ins>` : nothing,
  ];
}

/** A block ends with a line. Only a line that is itself very long is broken, after a word. */
function blocksOf(differences: readonly Difference[]): Difference[][] {
  const blocks: Difference[][] = [[]];
  let length = 0;
  for (const part of differences.flatMap<Difference>((part) =>
    typeof part === 'string' ? part.split(/(?<=\n)/) : part,
  )) {
    blocks.at(-1)!.push(part);
    length += typeof part === 'string' ? part.length : part.removed.length + part.added.length;
    if (typeof part !== 'string' || length < (part.endsWith('\n') ? BLOCK : 2 * BLOCK)) continue;
    blocks.push([]);
    length = 0;
  }
  return blocks.filter((block) => block.length > 0);
}
