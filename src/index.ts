export * from './elements/components.js';
export { addLanguage } from './elements/base/words.js';
