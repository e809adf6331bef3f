function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
}

export const median = (values) => quantile(values, 0.5);

export const rounded = (value) => Number(Math.abs(value) >= 100 ? value.toFixed(0) : value.toPrecision(3));

/** The median, and the range of the middle half. */
export const spread = (values) =>
  `${rounded(median(values))} (${rounded(quantile(values, 0.25))} to ${rounded(quantile(values, 0.75))})`;

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** Each round starts with another one, so that none always follows the same neighbour. */
export const inTurn = (items, round) => items.map((_, index) => items[(index + round) % items.length]);

export function printTable(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}

/** A target: `measured` must not exceed `limit`. */
export const atMost = (name, measured, limit) => ({ name, measured, limit, isMet: measured <= limit });
