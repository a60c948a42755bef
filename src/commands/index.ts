export type { ActionName, Actions } from '../responder/protocol.js';
export { UndoManager } from '../responder/undo-manager.js';
export { setStrings } from '../theme/strings.js';
export { defineCommands } from './define.js';
export type { CommandDefinition, CommandDefinitions } from './table.js';
