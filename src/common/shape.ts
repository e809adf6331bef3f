// Checks of stored JSON. A schema library would be a tenth of the script that a page waits for.

export type Check = (value: unknown) => boolean;

export const isText: Check = (value) => typeof value === 'string';

export function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

export function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

/** Other keys may be there too. */
export function objectOf(shape: Readonly<Record<string, Check>>): Check {
  return (value) =>
    value instanceof Object && Object.entries(shape).every(([key, check]) => check((value as never)[key]));
}
