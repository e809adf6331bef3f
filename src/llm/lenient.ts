import * as z from 'zod/mini';

/** A member that counts as absent if it has another type, since no two servers keep to the API in the same way. */
export function lenient<Output>(schema: z.ZodMiniType<Output>): z.ZodMiniType<Output | null | undefined> {
  return z.catch(z.nullish(schema), undefined);
}

export const TEXT = lenient(z.string());
export const LIST = lenient(z.array(z.unknown()));
export const ANY = z.optional(z.unknown());
export const COUNT = z.int().check(z.nonnegative());
