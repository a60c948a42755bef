import type { ReactiveControllerHost } from 'lit';
import { kindOf } from './kind.js';
import { singleton } from './singleton.js';

const page = singleton('toolbar-members', () => ({ outOfTabOrder: new WeakSet<Element>() }));

export const isInToolbar = (control: Element): boolean =>
  kindOf(control.parentNode) === 'ns-toolbar' || control.parentElement?.localName === 'ns-toolbar';

/** False for each of our controls in a toolbar but the one that is its tab stop. */
export const isTabStop = (control: Element): boolean =>
  !page.outOfTabOrder.has(control) || !isInToolbar(control);

export function setTabStop(control: Element & ReactiveControllerHost, isStop: boolean): void {
  if (page.outOfTabOrder.has(control) !== isStop) return;
  page.outOfTabOrder[isStop ? 'delete' : 'add'](control);
  control.requestUpdate();
}
