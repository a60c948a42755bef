import { startMasthead } from './masthead.js';
import { startNotes } from './notes/app.js';

startMasthead();
startNotes();
