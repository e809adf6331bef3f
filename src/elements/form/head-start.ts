import { loadEngine } from '../../lua/engine.js';

// This runs before the elements are defined, so that a page that has a form downloads Lua meanwhile.
// The form reports a failure itself.
if (globalThis.document?.querySelector?.('assistant-form[src]')) loadEngine().catch(() => {});
