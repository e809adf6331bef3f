import type { Diagnostic } from '../../common/diagnostic.js';
import type { FormEvent } from '../../form/form-api.js';
import type { Values } from '../../form/form-state.js';
import type { PromptResult } from '../../form/assembly.js';
import type { PluginInfo } from '../../manifest/plugin-info.js';

export interface AssistantFormEventMap {
  'plugin-load': CustomEvent<{ plugin: PluginInfo }>;
  'plugin-error': CustomEvent<Diagnostic>;
  'plugin-log': CustomEvent<Diagnostic>;
  'values-change': CustomEvent<{ values: Values }>;
  'prompt-ready': CustomEvent<PromptResult>;
}

declare global {
  // The events bubble, so any element, the document and the window can hear them.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends AssistantFormEventMap {}
}

/** The DOM event for one of the model's, if hosts hear of it. */
export function publicEvent(event: FormEvent): CustomEvent | undefined {
  if (!('detail' in event)) return undefined;
  return new CustomEvent(event.type, { detail: event.detail, bubbles: true, composed: true });
}
