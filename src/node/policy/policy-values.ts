import { splitSlotList, type WrittenSlot } from '../../enterprise/slots.js';

/** What one source says, under the names that the registry uses, such as `config_id0`. */
export type PolicyValues = Iterable<readonly [name: string, value: string]>;

export interface WrittenPolicy {
  readonly slots: readonly WrittenSlot[];
  readonly secret?: string;
}

const INDEXED = /^(config_(?:id|server_url))_?(\d{1,5})$/;

/** Indexed pairs come first, then the combined list, then the single pair. A name's first value that is not blank holds. */
export function writtenPolicy(given: PolicyValues, source: string): WrittenPolicy {
  const values = new Map<string, string>();
  const indexes = new Set<string>();
  for (const [spelling, value] of given) {
    const [, base = spelling.toLowerCase(), index = ''] = INDEXED.exec(spelling.toLowerCase()) ?? [];
    if (!value.trim() || values.has(base + index)) continue;
    values.set(base + index, value.trim());
    if (index) indexes.add(index);
  }
  const pair = (index: string, name: string): WrittenSlot => ({
    where: `${name} in ${source}`,
    id: values.get(`config_id${index}`),
    serverUrl: values.get(`config_server_url${index}`),
  });
  const single = pair('', 'The configuration without a slot number');
  return {
    slots: [
      ...[...indexes].sort(bySlotOrder).map((index) => pair(index, `Slot ${index}`)),
      ...splitSlotList(values.get('configs') ?? '', `the combined list in ${source}`),
      ...(single.id || single.serverUrl ? [single] : []),
    ],
    secret: values.get('config_encryption_secret'),
  };
}

/** `00001` and `1` are two slots, and the padded one comes first. */
function bySlotOrder(a: string, b: string): number {
  return Number(a) - Number(b) || b.length - a.length;
}
