import { build } from '../../dom/build.js';
import { assignSlot } from '../../dom/support.js';
import type { NSMenuItem } from '../menu-item.js';
import { dataOf, type Entry } from './entry.js';
import { isItem } from './kinds.js';
import { lineOf } from './structure.js';

/** As `v-show` hides. Unlike a style sheet's rule, this can be read at no cost. */
export const isHiddenInline = (entry: Entry): boolean =>
  isItem(entry) && entry.hasAttribute('style') && entry.style.display === 'none';

/** Whether CSS hides an item, even in a menu that is closed. */
export function isHiddenByStyle(item: NSMenuItem): boolean {
  if (isHiddenInline(item)) return true;
  // What was made from `items` has no class for a rule to go by.
  if (dataOf(item) && !item.className && !item.id) return false;
  // An element has styles only while a slot shows it, and each of its ancestors likewise.
  const slots = lineOf(item).flatMap((each) => {
    const root = each.menu?.shadowRoot;
    if (!root || each.assignedSlot) return [];
    const slot = root.appendChild(build('slot', { hidden: '' }));
    assignSlot(slot, [each]);
    return slot;
  });
  const isHidden = getComputedStyle(item).display === 'none';
  for (const slot of slots) slot.remove();
  return isHidden;
}
