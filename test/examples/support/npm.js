export * from '../../../scripts/install.js';
