import type { Diagnostic } from '../../common/diagnostic.js';
import type { Values } from '../../form/form-state.js';
import type { PromptResult } from '../../form/session.js';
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

export function emit<Type extends keyof AssistantFormEventMap>(
  form: Element,
  type: Type,
  detail: AssistantFormEventMap[Type]['detail'],
): void {
  form.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
