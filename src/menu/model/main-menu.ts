import { singleton } from '../../dom/singleton.js';

/** Whether the main menu shows. */
export const mainMenu = singleton('main-menu', () => ({ isVisible: true }));
