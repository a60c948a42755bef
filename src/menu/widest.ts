import type { Entry } from './entry.js';

/** The width of the widest character, in average ones. */
const WIDEST = 1.9;

function estimate(label: string): number {
  let width = 0;
  for (let at = 0; at < label.length; at++) {
    const code = label.charCodeAt(at);
    const isWide =
      code >= 0x1100 || code === 0x57 || code === 0x4d || code === 0x6d || code === 0x77;
    const isNarrow = code <= 0x2e || code === 0x69 || code === 0x6a || code === 0x6c;
    width += isWide ? WIDEST : isNarrow ? 0.5 : code >= 0x41 && code <= 0x5a ? 1.25 : 1;
  }
  return width;
}

/** The entry that looks widest, judged by its characters, since measuring them all would be slow. */
export function widestEntry(entries: readonly Entry[]): Entry | undefined {
  let widest: Entry | undefined;
  let most = -1;
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index]!;
    const { label, shortcut, indentationLevel, image } = entry;
    const extra =
      (shortcut ? shortcut.length + 4 : 0) + 2 * (indentationLevel ?? 0) + (image ? 3 : 0);
    if (!label || label.length * WIDEST + extra <= most || entry.hidden) continue;
    const width = estimate(label) + extra;
    if (width > most) [widest, most] = [entry, width];
  }
  return widest;
}
