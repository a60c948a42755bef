import { pageEdition } from '../dom/redraw.js';
import { strokeOf } from '../keys/match.js';
import { shortcutOf, userChoiceFor } from './choices.js';
import type { Command } from './command.js';
import type { CommandSource } from './source.js';

/** Built on the first key press after a change, so that the others need no walk of the menus. */
interface ShortcutIndex {
  byStroke: Map<string, Command[]>;
  sourceEdition: number;
  pageEdition: number;
}

const indexes = new WeakMap<CommandSource, ShortcutIndex>();

function indexByStroke(commands: Command[]): Map<string, Command[]> {
  const byStroke = new Map<string, Command[]>();
  for (const command of commands) {
    const shortcut = shortcutOf(command.declared);
    if (!shortcut) continue;
    const stroke = strokeOf(shortcut);
    const rivals = byStroke.get(stroke);
    // The user's choice comes before the app's.
    if (rivals) rivals[userChoiceFor(command.declared) ? 'unshift' : 'push'](command);
    else byStroke.set(stroke, [command]);
  }
  return byStroke;
}

/** The commands that have the best of these strokes as their shortcut, in the order to try them. */
export function commandsFor(source: CommandSource, strokes: string[]): Command[] {
  const sourceEdition = source.edition;
  let index = indexes.get(source);
  if (index?.sourceEdition !== sourceEdition || index.pageEdition !== pageEdition()) {
    index = { byStroke: indexByStroke(source.list()), sourceEdition, pageEdition: pageEdition() };
    indexes.set(source, index);
  }
  for (const stroke of strokes) {
    const commands = index.byStroke.get(stroke);
    if (commands) return commands;
  }
  return [];
}
