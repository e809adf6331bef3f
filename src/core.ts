export type { Diagnostic } from './common/diagnostic.js';
