import type { Report } from '../../common/diagnostic.js';
import type { ConfigSlot, SlotList } from '../../enterprise/slots.js';

/** Follows the device policy. A damaged file must not withdraw a configuration, which would lift its restrictions. */
export class ListedSlots {
  private slots: readonly ConfigSlot[] = [];
  private unreadable = 0;

  /** What stays unreadable in the result is what no configuration that was listed before can account for. */
  update({ slots, unreadable }: SlotList, report: Report): SlotList {
    const kept = unreadable > 0 ? this.slots.filter(({ id }) => !slots.some((slot) => slot.id === id)) : [];
    for (const { id } of kept) {
      const message = `Configuration ${id} stays in use until the policy's fault is mended.`;
      report({ level: 'warning', code: 'unreadable-policy', message });
    }
    // The order decides conflicts, so a kept slot also keeps its place.
    const inOrder = kept.length > 0 ? [...this.slots, ...slots] : slots;
    this.slots = [...new Map(inOrder.map((slot) => [slot.id, slot])).values()];
    this.unreadable = unreadable && Math.max(this.unreadable, unreadable - kept.length);
    return { slots: this.slots, unreadable: this.unreadable };
  }
}
