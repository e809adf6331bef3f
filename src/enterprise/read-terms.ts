import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { LuaValue } from '../common/lua-value.js';
import type { Terms } from './configuration.js';
import { ID, parseEntry, requiredText, tableWith, untrimmedText } from './read-entries.js';

const TERMS = tableWith({
  Id: ID,
  Title: requiredText('Title'),
  Version: requiredText('Version'),
  Markdown: untrimmedText('Markdown'),
  AcceptButtonText: requiredText('AcceptButtonText'),
  RejectButtonText: requiredText('RejectButtonText'),
});

/** Reads an entry of `MANDATORY_INFOS`. */
export function readTerms(entry: LuaValue): Terms {
  const { Id: id, Title: title, Version: version, ...rest } = parseEntry(TERMS, entry);
  const markdown = withoutIndent(rest.Markdown);
  // Browsers have stored this hash, so another formula would ask every user again.
  const content = new TextEncoder().encode(`Version:${version}\nTitle:${title}\nMarkdown:${markdown}`);
  return {
    id,
    title,
    version,
    markdown,
    acceptText: rest.AcceptButtonText,
    rejectText: rest.RejectButtonText,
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
