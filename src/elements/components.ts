// Registers the element of every component type.
export * from './text-area/index.js';
export * from './button/index.js';
export * from './button-group/index.js';
export * from './dropdown/index.js';
export * from './profile-selection/index.js';
export * from './provider-selection/index.js';
export * from './switch/index.js';
export * from './heading/index.js';
export * from './text/index.js';
export * from './list/index.js';
export * from './image/index.js';
export * from './layout-grid/index.js';
export * from './layout-item/index.js';
export * from './layout-paper/index.js';
export * from './layout-stack/index.js';
export * from './layout-accordion/index.js';
export * from './layout-accordion-section/index.js';
