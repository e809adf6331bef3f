import type { Report } from '../../common/diagnostic.js';
import type { ConfigSlot } from '../../enterprise/slots.js';
import type { Policy } from '../policy/read-policy.js';

/** Follows the device policy. A damaged file must not withdraw a configuration, which would lift its restrictions. */
export class ListedSlots {
  private slots: readonly ConfigSlot[] = [];
  /** The faults that the policy had when it last applied in full. */
  private knownFaults: readonly string[] = [];

  update({ configs, diagnostics }: Policy, report: Report): readonly ConfigSlot[] {
    const faults = diagnostics.map(({ message }) => message);
    const isDamaged = faults.some((fault) => !this.knownFaults.includes(fault));
    const missing = this.slots.filter(({ id }) => !configs.some((slot) => slot.id === id));
    if (!isDamaged || missing.length === 0) {
      this.knownFaults = faults;
      return (this.slots = configs);
    }
    for (const { id } of missing) {
      const message = `Configuration ${id} stays in use until the policy's new fault is mended.`;
      report({ level: 'warning', code: 'unreadable-policy', message });
    }
    return (this.slots = [...new Map([...this.slots, ...configs].map((slot) => [slot.id, slot])).values()]);
  }
}
