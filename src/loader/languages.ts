import en from '../translations/en.js';
import { ON_DEMAND as OTHERS } from '../translations/generated/on-demand.js';

export const BUILT_IN = { en };
export const ON_DEMAND = new Map(OTHERS).set('de', () => import('../translations/de.js'));
