/** A property as a whole number that is safe in a rule. */
export function bounded(value: unknown, fallback: number, min: number, max: number): number {
  const number = Math.round(Number(value ?? fallback));
  return Number.isNaN(number) ? fallback : Math.min(Math.max(number, min), max);
}
