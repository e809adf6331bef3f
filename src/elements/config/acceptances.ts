import * as z from 'zod/mini';
import type { Terms } from '../../enterprise/configuration.js';

/** The detail of `terms-accept`. */
export interface TermsAcceptance {
  readonly id: string;
  readonly title: string;
  readonly version: string;
  /** SHA-256 over the version, title and text. */
  readonly hash: string;
  /** By the user's clock, as ISO 8601. */
  readonly acceptedAt: string;
}

const FORMAT_VERSION = 1;
const STORED = z.object({ version: z.literal(FORMAT_VERSION), accepted: z.object({ hash: z.string() }) });

/** Holds what `localStorage` would not take, for the life of the page. */
const unstored = new Map<string, string>();

/** One key for each entry, so that two tabs never undo each other's acceptance. */
const keyOf = (user: string, id: string): string => `assistant-form:terms:${id}:${user}`;

/** The hash of the text that the user last accepted under this ID. */
export function acceptedHash(user: string, id: string): string | undefined {
  const key = keyOf(user, id);
  try {
    return STORED.parse(JSON.parse(unstored.get(key) ?? localStorage.getItem(key) ?? '{}')).accepted.hash;
  } catch {
    return undefined;
  }
}

export function storeAcceptance(user: string, { id, title, version, hash }: Terms): TermsAcceptance {
  const accepted = { id, title, version, hash, acceptedAt: new Date().toISOString() };
  const [key, text] = [keyOf(user, id), JSON.stringify({ version: FORMAT_VERSION, accepted })];
  try {
    localStorage.setItem(key, text);
    unstored.delete(key);
  } catch {
    unstored.set(key, text);
  }
  return accepted;
}
