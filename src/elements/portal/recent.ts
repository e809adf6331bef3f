import { nothing } from 'lit';
import { deleteResults, listResults, type ResultSummary } from '../../catalog/results.js';
import type { UserData } from '../../catalog/user-data.js';
import type { PortalView } from './portal-view.js';
import type { RecentView, renderRecent } from './recent-template.js';

const FIRST_RESULTS = 3;
const MORE_RESULTS = 12;

/** The list of a user's results. It reads only those that show. Its controls load once there is a result. */
export class Recent implements RecentView {
  readonly portal: PortalView;
  results: readonly ResultSummary[] = [];
  hasMore = false;
  deletion: RecentView['deletion'];
  #data: UserData | undefined;
  #limit = FIRST_RESULTS;
  #template: typeof renderRecent | undefined;
  #refreshes = 0;

  constructor(portal: PortalView) {
    this.portal = portal;
  }

  clear(): void {
    [this.results, this.deletion, this.#limit] = [[], undefined, FIRST_RESULTS];
    this.#refreshes++;
  }

  async refresh(data: UserData): Promise<void> {
    const turn = ++this.#refreshes;
    const list = await listResults(data, this.#limit);
    const isNeeded = list.results.length > 0 || list.hasMore;
    if (isNeeded) this.#template ??= (await import('./recent-template.js').catch(() => undefined))?.renderRecent;
    if (turn !== this.#refreshes) return;
    this.#data = data;
    Object.assign(this, list);
    this.portal.update();
  }

  showMore(): Promise<void> {
    this.#limit += MORE_RESULTS;
    return this.refresh(this.#data!);
  }

  ask(deletion: RecentView['deletion']): void {
    this.deletion = deletion;
    this.portal.update();
  }

  async delete(ids?: readonly string[]): Promise<void> {
    const data = this.#data!;
    this.portal.onDeleted(ids);
    await deleteResults(data, ids);
    if (data === this.#data) await this.refresh(data);
  }

  render(): unknown {
    return (this.results.length > 0 || this.hasMore) && this.#template ? this.#template(this) : nothing;
  }
}
