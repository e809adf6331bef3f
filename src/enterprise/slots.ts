import type { Report } from '../common/diagnostic.js';

/** Where one configuration plugin is published. */
export interface ConfigSlot {
  /** A GUID in lower case. */
  readonly id: string;
  readonly serverUrl: string;
}

/** A slot as it was written down. `where` names it in messages. */
export interface WrittenSlot {
  readonly where: string;
  readonly id?: string;
  readonly serverUrl?: string;
}

export interface SlotList {
  readonly slots: readonly ConfigSlot[];
  /** How many entries or files were skipped. Each may name a configuration with restrictions. */
  readonly unreadable: number;
}

const GUID = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/;

/** The usual spelling of a GUID. Windows tools write capitals and braces. */
export function normalizeGuid(text: string): string | undefined {
  const bare = text.trim().replace(/^\{(.*)\}$/, '$1');
  return GUID.exec(bare.toLowerCase())?.slice(1).join('-');
}

export function httpUrl(text: string, base?: string): URL | undefined {
  try {
    const url = new URL(text, base);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Splits `id@url;id@url`. */
export function splitSlotList(list: string, where: string): WrittenSlot[] {
  return list
    .split(';')
    .filter((entry) => entry.trim())
    .map((entry, index) => {
      const [id, ...url] = entry.split('@');
      return { where: `Entry ${index + 1} of ${where}`, id: id?.trim(), serverUrl: url.join('@').trim() };
    });
}

/** The slots that can be used, each ID once. With a `base`, URLs may be relative. */
export function validSlots(written: readonly WrittenSlot[], report: Report, base?: string): SlotList {
  const slots = new Map<string, ConfigSlot>();
  let unreadable = 0;
  for (const { where, ...slot } of written) {
    const skip = (problem: string): void => {
      unreadable += 1;
      report({ level: 'warning', code: 'invalid-slot', message: `${where} is skipped: ${problem}.` });
    };
    const id = normalizeGuid(slot.id ?? '');
    const url = httpUrl(slot.serverUrl ?? '', base);
    if (!slot.id) skip('it has no configuration ID');
    else if (!id) skip('its configuration ID is not a GUID');
    else if (!slot.serverUrl) skip('it has no server URL');
    else if (!url) skip('its server URL is not an http or https URL');
    else if (url.username || url.password) skip('its server URL holds a user name or password');
    else if (!slots.has(id)) slots.set(id, { id, serverUrl: url.href });
  }
  return { slots: [...slots.values()], unreadable };
}

export function archiveUrl({ id, serverUrl }: ConfigSlot): URL {
  const url = new URL(serverUrl);
  url.pathname = url.pathname.replace(/\/*$/, `/${id}.zip`);
  return url;
}
