// Registers the element of every component type.
export * from './text-area/index.js';
