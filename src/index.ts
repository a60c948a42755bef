// In this order, a bundle of them all compresses best.
export * from './window/index.js';
export * from './responder/index.js';
export * from './menu/index.js';
export * from './drawer/index.js';
export * from './menu-search/index.js';
export * from './input-client/index.js';
export * from './shortcut-editor/index.js';
export * from './segmented-control/index.js';
export * from './action-cell/index.js';
