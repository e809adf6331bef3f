// Favourites and remembered values. Every later release must open what this one has stored.
import * as z from 'zod/mini';
import type { UserData } from './user-data.js';

const FAVORITE = 'favorite/';
const REMEMBERED = 'remembered/';

export const Values = z.record(z.string(), z.union([z.string(), z.boolean(), z.array(z.string())]));
export type Values = z.output<typeof Values>;

const Remembered = z.object({ version: z.literal(1), values: Values });

export const readFavorites = async (data: UserData): Promise<Set<string>> => new Set(await data.names(FAVORITE));

/** One key for each, so that two tabs never undo each other's choice. */
export async function writeFavorite(data: UserData, assistant: string, isFavorite: boolean): Promise<void> {
  await data.set(FAVORITE + assistant, isFavorite ? { version: 1 } : undefined);
}

export async function readRemembered(data: UserData, plugin: string): Promise<Values> {
  return Remembered.safeParse(await data.get(REMEMBERED + plugin)).data?.values ?? {};
}

/** A field that was hidden this time keeps its earlier value. */
export async function writeRemembered(data: UserData, plugin: string, values: Values): Promise<void> {
  await data.set(REMEMBERED + plugin, { version: 1, values: { ...(await readRemembered(data, plugin)), ...values } });
}
