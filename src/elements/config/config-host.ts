import type { LitElement } from 'lit';
import type { Fetch } from '../../plugin/open-plugin.js';

/** What the parts that load on demand know of their `<assistant-config>`. */
export interface ConfigHost extends LitElement {
  readonly configs: string;
  readonly gateway: string;
  readonly refreshInterval: number;
  readonly requireApproval: boolean;
  readonly termsKey: string;
  readonly userKey: string;
  readonly workerUrl: string;
  readonly fetch: Fetch | undefined;
}
