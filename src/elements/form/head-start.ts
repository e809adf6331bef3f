import { recallSnapshot } from '../../form/snapshot-cache.js';
import { loadEngine } from '../../lua/engine.js';
import { LOCAL_STORAGE } from './storages.js';

// This runs before the elements are defined, so that a page whose form has no snapshot downloads Lua meanwhile.
const src = globalThis.document?.querySelector?.('assistant-form[src]:not([snapshot])')?.getAttribute('src');
if (src && URL.canParse(src, document.baseURI) && !recallSnapshot(LOCAL_STORAGE, new URL(src, document.baseURI).href)) {
  // The form reports a failure itself.
  loadEngine().catch(() => {});
}
