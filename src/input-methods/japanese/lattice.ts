import type { CostedWord, Dictionary } from '../dictionary.js';

/** The class of common nouns in our dictionaries. */
export const NOUN = 1;

/** The words that a stretch of the reading can be. */
export interface Edge {
  end: number;
  words: readonly CostedWord[];
}

/** A word at a place in a reading, and the cheapest way from it to the end. */
export interface Node {
  word: CostedWord;
  start: number;
  end: number;
  total: number;
  next: Node | undefined;
}

export function pathFrom(node: Node | undefined): Node[] {
  const path = [];
  for (; node; node = node.next) path.push(node);
  return path;
}

export const sharesClause = (before: CostedWord, after: CostedWord): boolean =>
  after.joins === 'previous' || before.joins === 'next';

/**
 * Every word that can begin the reading from `from` to `to`, the cheapest first. `edges` are by
 * their start. In one clause, only endings follow the first word.
 */
export function search(
  dictionary: Dictionary,
  edges: readonly Edge[][],
  [from, to]: readonly [number, number],
  isOneClause: boolean,
  classBefore = 0,
): Node[] {
  const connect = (right = 0, left = 0): number => dictionary.connectionCost?.(right, left) ?? 0;
  // Words of one class connect alike, so at each place only the cheapest can follow another word.
  const leaders: Node[][] = [];
  const ways: Map<number, [cost: number, next?: Node]>[] = [];

  const onwardFrom = (word: CostedWord, end: number): [cost: number, next?: Node] => {
    const kind = 2 * (word.right ?? 0) + +(word.joins === 'next');
    let way = (ways[end] ??= new Map()).get(kind);
    if (way) return way;
    way = [end < to ? Infinity : connect(word.right)];
    for (const node of leaders[end] ?? []) {
      if (isOneClause && !sharesClause(word, node.word)) continue;
      const cost = connect(word.right, node.word.left) + node.total;
      if (cost < way[0]) way = [cost, node];
    }
    ways[end].set(kind, way);
    return way;
  };

  const firsts: Node[] = [];
  for (let start = to - 1; start >= from; start--) {
    const best = new Map<number, Node>();
    for (const { end, words } of edges[start]!) {
      if (end > to) break;
      for (const word of words) {
        const way = onwardFrom(word, end);
        const total = word.cost + way[0] + (start > from ? 0 : connect(classBefore, word.left));
        if (total === Infinity) continue;
        const kind = 2 * (word.left ?? 0) + +(word.joins === 'previous');
        if (start === from) firsts.push({ word, start, end, total, next: way[1] });
        else if (total < (best.get(kind)?.total ?? Infinity))
          best.set(kind, { word, start, end, total, next: way[1] });
      }
    }
    leaders[start] = [...best.values()];
  }
  return firsts.sort((a, b) => a.total - b.total);
}
