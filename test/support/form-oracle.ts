const inRow = (at, row) => Object.entries(row).map(([name, value]) => [`items[${at}].${name}`, value]);
const rowNumber = (path) => Number(/^items\[(\d+)/.exec(path)?.[1] ?? -1) + 1;

export const BLANK_ROW = { x: '', scan: '' };

/**
 * What a form should hold, by the rules alone. The chosen profile and step count as the entries `profile` and `step`,
 * and the number of rows as `rows`, once the user has changed them.
 */
export class FormOracle {
  plugin = 'one';
  key = 'x';
  /** What the host has set since the form came to this record. */
  hostValues = {};
  #entries = new Map();
  #defaults;

  constructor(defaults) {
    this.#defaults = defaults;
  }

  get #owner() {
    return `${this.key} ${this.plugin}`;
  }

  /** Another object after each reset, so that a read which ends late can be written to the record that it began in. */
  get entries() {
    return this.#entries.get(this.#owner) ?? this.#entries.set(this.#owner, {}).get(this.#owner);
  }

  /** The values, the profile and the step. */
  get shown() {
    const { rows = 1, ...given } = { ...this.hostValues, ...this.entries };
    const length = Math.max(rows, ...Object.keys(given).map(rowNumber));
    const blanks = Object.fromEntries(Array.from({ length }, (_, at) => inRow(at, BLANK_ROW)).flat());
    const shown = { ...this.#defaults, ...blanks, profile: '', step: 'first', ...given };
    return shown.step === 'second' && shown.a ? { ...shown, step: 'third' } : shown;
  }

  /** The second step shows while `a` is empty. */
  get steps() {
    return this.shown.a ? ['first', 'third'] : ['first', 'second', 'third'];
  }

  get rows() {
    const rows = [];
    for (const [path, value] of Object.entries(this.shown))
      if (rowNumber(path)) (rows[rowNumber(path) - 1] ??= {})[path.split('.')[1]] = value;
    return rows;
  }

  /** The user's change of the rows makes all that is in them the user's. */
  set rows(rows) {
    for (const values of [this.hostValues, this.entries])
      for (const path of Object.keys(values).filter(rowNumber)) delete values[path];
    Object.assign(this.entries, Object.fromEntries(rows.flatMap((row, at) => inRow(at, row))), { rows: rows.length });
  }

  host({ plugin = this.plugin, key = this.key, values }) {
    // Without a key, entries last as long as their plugin is shown.
    if (plugin !== this.plugin && !this.key && !key) this.replace({});
    const isSameRecord = plugin === this.plugin && key === this.key;
    // The host's values are parked along with the entries that have no key, and are in no draft.
    if (!isSameRecord && !this.key && key) Object.assign(this.entries, { ...this.hostValues, ...this.entries });
    Object.assign(this, { plugin, key, hostValues: { ...(isSameRecord && this.hostValues), ...values } });
    if (isSameRecord) for (const name in values) delete this.entries[name];
  }

  replace(entries) {
    this.hostValues = {};
    this.#entries.set(this.#owner, entries);
  }

  leavePage() {
    for (const owner of [...this.#entries.keys()]) if (owner.startsWith(' ')) this.#entries.delete(owner);
    this.hostValues = {};
  }
}
