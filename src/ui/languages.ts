// loader.js has src/loader/languages.ts for this file.
import de from '../translations/de.js';
import en from '../translations/en.js';

export const BUILT_IN = { en, de };
export { ON_DEMAND } from '../translations/generated/on-demand.js';
