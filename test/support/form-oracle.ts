/** What a form should hold, by the rules alone. The chosen profile counts as the entry `profile`. */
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

  /** The values and the profile. */
  get shown() {
    return { ...this.#defaults, profile: '', ...this.hostValues, ...this.entries };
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
