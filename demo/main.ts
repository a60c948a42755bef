import '../src/index.js';
import { byId } from './dom.js';
import { startLiveView } from './live-view.js';
import { startNotes } from './notes/app.js';
import { showSections } from './section.js';
import { menus } from './sections/menus.js';
import { windows } from './sections/windows.js';

startLiveView(byId('live-view'), byId('app'));
startNotes();
showSections([menus, windows]);
