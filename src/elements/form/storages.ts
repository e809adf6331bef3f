import type { KeyValueStorage } from '../../form/draft-store.js';

/** Where storage is blocked, even naming it throws. */
const guarded = (storage: () => Storage): KeyValueStorage => ({
  getItem: (key) => storage().getItem(key),
  setItem: (key, text) => storage().setItem(key, text),
  removeItem: (key) => storage().removeItem(key),
});

export const SESSION_STORAGE = guarded(() => sessionStorage);
export const LOCAL_STORAGE = guarded(() => localStorage);
