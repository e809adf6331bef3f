// Registers the element of every component type.
export * from './text-area/index.js';
export * from './button/index.js';
export * from './button-group/index.js';
export * from './dropdown/index.js';
export * from './profile-selection/index.js';
export * from './provider-selection/index.js';
export * from './switch/index.js';
