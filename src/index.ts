export * from './menu/index.js';
export * from './responder/index.js';
export * from './window/index.js';
