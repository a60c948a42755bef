import type { ActionName, Responder, ValidatedItem } from 'appkit-elements/responder';

export interface Command {
  run(): unknown;
  isEnabled?(): boolean;
  /** Makes the command a toggle: a check mark in a menu, and a selected segment in the toolbar. */
  isOn?(): boolean;
}

/** Makes a responder of a table, for editors that have a test to go with each command. */
export function responderFor(commands: Partial<Record<ActionName, Command>>): Responder {
  return {
    ...Object.fromEntries(Object.entries(commands).map(([action, { run }]) => [action, run])),
    validateUserInterfaceItem(item: ValidatedItem) {
      const { isEnabled, isOn } = commands[item.action] ?? {};
      if (isOn) item.state = isOn() ? 'on' : 'off';
      return isEnabled?.() ?? true;
    },
  };
}
