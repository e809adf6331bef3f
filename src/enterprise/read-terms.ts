import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { LuaTable } from '../common/lua-value.js';
import type { Terms } from './configuration.js';
import { readId, requiredText } from './read-entries.js';

/** Reads an entry of `MANDATORY_INFOS`. */
export function readTerms(table: LuaTable): Terms {
  const [id, title, version] = [readId(table), requiredText(table, 'Title'), requiredText(table, 'Version')];
  requiredText(table, 'Markdown');
  const markdown = withoutIndent(table.fields.get('Markdown') as string);
  // Browsers have stored this hash, so another formula would ask every user again.
  const content = new TextEncoder().encode(`Version:${version}\nTitle:${title}\nMarkdown:${markdown}`);
  return {
    id,
    title,
    version,
    markdown,
    acceptText: requiredText(table, 'AcceptButtonText'),
    rejectText: requiredText(table, 'RejectButtonText'),
    hash: bytesToHex(sha256(content)).toUpperCase(),
  };
}

/** A Lua long string is indented like the code around it, which Markdown would take for a code block. */
function withoutIndent(text: string): string {
  const lines = text.split(/\r\n?|\n/).map((line) => (line.trim() ? line : ''));
  const indent = lines.reduce((least, line) => (line ? Math.min(least, line.search(/[^ \t]/)) : least), Infinity);
  const first = lines.findIndex(Boolean);
  while (lines.at(-1) === '') lines.pop();
  return lines
    .slice(first)
    .map((line) => line.slice(indent))
    .join('\n');
}
