import { startCopyButtons } from './copy.js';
import { startMasthead } from './masthead.js';
import { startNotes } from './notes/app.js';

startMasthead();
startCopyButtons();
startNotes();
// The first note stays key, but Tab and Space should start from the top of the page.
document.querySelector<HTMLElement>('.masthead')!.focus();
