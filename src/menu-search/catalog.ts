import { fold } from '../dom/fold.js';
import { validate } from '../menu/command.js';
import { type Listed, listCommands } from '../menu/commands.js';
import { itemAtPath } from '../menu/entry.js';
import { fillsMenu } from '../menu/filler.js';
import { isItem } from '../menu/kinds.js';
import type { NSMenuBase } from '../menu/menu-base.js';
import type { NSMenuItem } from '../menu/menu-item.js';
import { costOf } from './fuzzy.js';

/** A delegate's tree may have no end, as a file browser's has not. */
const MOST_FILLS = 200;
/** So many commands are validated at once: while the selection is still in place, and so that their labels are current. */
const VALIDATED_FIRST = 200;

export interface Match {
  item: NSMenuItem;
  trail: string;
}

/** A menu's commands, for one showing of the search. */
export class Catalog {
  readonly menu: NSMenuBase;

  readonly #changed: () => void;
  readonly #filled = new Set<NSMenuBase>();
  readonly #validated = new Set<NSMenuItem>();
  #commands: (Listed & { label: string; whole: string })[] | null = null;

  constructor(menu: NSMenuBase, changed: () => void) {
    this.menu = menu;
    this.#changed = changed;
    this.#fill(menu);
    for (const command of this.#list().slice(0, VALIDATED_FIRST)) this.#itemFor(command);
  }

  get isLoading(): boolean {
    return [...this.#filled].some(({ filler }) => filler.isLoading);
  }

  /** The best matches, validated, and how many there are in all. */
  search(words: string[], most: number): [best: Match[], count: number] {
    this.#commands ??= this.#list().map((command) => {
      const label = fold(command.entry.label!);
      return { ...command, label, whole: `${fold(command.trail)} ${label}` };
    });
    const found: [cost: number, command: Listed][] = [];
    for (const command of this.#commands) {
      const cost = costOf(words, command.label, command.whole);
      if (cost < Infinity) found.push([cost, command]);
    }
    const best = found.sort((a, b) => a[0] - b[0]).slice(0, most);
    const matches = best.map(([, command]) => ({
      item: this.#itemFor(command),
      trail: command.trail,
    }));
    return [matches.filter((match): match is Match => !!match.item), found.length];
  }

  #itemFor({ path }: Listed): NSMenuItem | undefined {
    const item = itemAtPath(this.menu, path);
    if (item && !this.#validated.has(item)) {
      this.#validated.add(item);
      validate(item);
    }
    return item;
  }

  /** Lists the commands, filling each submenu that turns up. */
  #list(): Listed[] {
    const { commands, parents } = listCommands(this.menu);
    const { size } = this.#filled;
    for (const { entry, path } of parents) {
      const mayFill = isItem(entry) ? !entry.disabled : fillsMenu(entry.delegate ?? null);
      if (mayFill) this.#fill(itemAtPath(this.menu, path)?.submenu);
    }
    return this.#filled.size > size ? this.#list() : commands;
  }

  #fill(menu: NSMenuBase | null | undefined): void {
    if (!menu || this.#filled.has(menu) || this.#filled.size >= MOST_FILLS) return;
    this.#filled.add(menu);
    const filling = menu.filler.fill('search');
    if (!menu.filler.isLoading) return;
    void filling.then(() => {
      this.#commands = null;
      this.#changed();
    });
  }
}
