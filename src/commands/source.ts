import { singleton } from '../dom/singleton.js';
import { elementById } from '../dom/tree.js';
import type { Command } from './command.js';

/** Something that has commands, as the keys, the search and the shortcut editor see it. */
export interface CommandSource {
  readonly element: Element;
  readonly isOpen: boolean;
  /** Whether a modal dialog stands between it and the user. */
  readonly isBlocked: boolean;
  /** Goes up whenever `list` would give something else. */
  readonly edition: number;
  /** Whether a delegate may know of shortcuts that `list` does not. */
  readonly hasDelegates: boolean;
  list(): Command[];
  /** Calls back, at once, each time that `edition` goes up. Returns its undo. */
  observe(changed: () => void): () => void;
  /** Has the delegates fill their menus, and calls back each time that a slow one has finished. */
  fill(changed: () => void): { readonly isLoading: boolean };
  /** Returns whether a delegate ran a command for this key. Others may have filled their menus. */
  askDelegates(event: KeyboardEvent): boolean;
  /** Closes whichever menus are open, as running a command does. */
  endTracking(): void;
}

const page = singleton('command-sources', () => ({
  byElement: new WeakMap<Element, CommandSource>(),
  /** The connected menu bars, in document order. The first is the main menu. */
  bars: [] as Element[],
}));

export function addSource(source: CommandSource): void {
  page.byElement.set(source.element, source);
}

export const sourceOf = (element: Element): CommandSource => page.byElement.get(element)!;

export const menuBars = (): readonly Element[] => page.bars;

/** Counts a bar among those whose shortcuts work page-wide. Returns its undo. */
export function addMenuBar(bar: Element): () => void {
  page.bars = [...page.bars, bar].sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1,
  );
  return () => void (page.bars = page.bars.filter((each) => each !== bar));
}

/** The commands of the menu that an element's `for` names, or else of the main menu. */
export function sourceFor(element: Element & { htmlFor: string }): CommandSource | null {
  const menu = element.htmlFor ? elementById(element, element.htmlFor) : page.bars[0];
  return (menu && page.byElement.get(menu)) ?? null;
}
