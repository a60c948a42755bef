import type { CostedWord, FullWord } from '../dictionary.js';
import type { Contents, Entry } from '../memory/format.js';
import { splitSyllables, SYLLABLES } from './syllables.js';

// The words that a user added or put together, by their initials, so that they work within a
// sentence and abbreviated.

/** A word of the user's own is as likely as a common one. */
const OWN_COST = 9000;

type OwnWord = FullWord & CostedWord & { keys: string };
type ByInitials = Map<string, OwnWord[]>;

/** By the list that each was made from. A memory replaces its lists whenever it reads them anew. */
const indexes = new WeakMap<Iterable<Entry>, ByInitials>();

function enter(index: ByInitials, [keys, text]: Entry): void {
  const pieces = splitSyllables(keys).map((piece) => piece.replace("'", ''));
  if (pieces.length < 2 || !pieces.every((piece) => SYLLABLES.has(piece))) return;
  const initials = pieces.map((piece) => piece[0]).join('');
  const syllables = pieces.map(({ length }) => length);
  const word = { keys, text, cost: OWN_COST, reading: pieces.join(''), syllables };
  const others = index.get(initials)?.filter((each) => each.keys !== keys || each.text !== text);
  index.set(initials, [word, ...(others ?? [])]);
}

function indexOf(list: Iterable<Entry>): ByInitials {
  if (!indexes.has(list)) {
    const index: ByInitials = new Map();
    for (const entry of list) enter(index, entry);
    indexes.set(list, index);
  }
  return indexes.get(list)!;
}

/** Call with each new choice, since choices change in place. */
export const noteChoice = ({ choices }: Contents, entry: Entry): void =>
  enter(indexOf(choices), entry);

export function ownWords({ words, choices }: Contents, initials: string): OwnWord[] {
  const [added = [], chosen] = [indexOf(words).get(initials), indexOf(choices).get(initials)];
  if (!chosen) return added;
  const current = chosen.filter(({ keys, text }) => choices.get(keys) === text);
  return [...added, ...current];
}
