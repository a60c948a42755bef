import { startCopyButtons } from './copy.js';
import { startExample } from './example.js';
import { startMasthead } from './masthead.js';

startMasthead();
startCopyButtons();
document.querySelectorAll<HTMLElement>('.example').forEach(startExample);
