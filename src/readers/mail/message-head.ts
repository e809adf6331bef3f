import { escapeInline, oneLine } from '../markdown/escape.js';

export function mailbox(name = '', address = ''): string {
  if (!name || !address || name.endsWith(`<${address}>`)) return name || address;
  return name === address || name === `'${address}'` ? address : `${name} <${address}>`;
}

/** A line for each field that has a value. */
export function messageHead(fields: Record<string, string | undefined>): string {
  return Object.entries(fields)
    .filter(([, value]) => value?.trim())
    .map(([label, value]) => `${label}: ${escapeInline(oneLine(value!))}`)
    .join('\n');
}
