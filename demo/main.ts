import '../src/index.js';
import { showAppearance } from './appearance.js';
import { byId } from './dom.js';
import { startLiveView } from './live-view.js';
import { startNotes } from './notes/app.js';
import { showSections } from './section.js';
import { commands } from './sections/commands.js';
import { controls } from './sections/controls.js';
import { drawers } from './sections/drawers.js';
import { menus } from './sections/menus.js';
import { typing } from './sections/typing.js';
import { windows } from './sections/windows.js';

startLiveView(byId('live-view'), byId('app'));
startNotes();
showAppearance(byId('appearance'));
showSections([menus, commands, controls, drawers, typing, windows]);
