import { type Dictionary, when, type Word } from '../dictionary.js';
import { Pieces } from '../pieces.js';

/** Connection costs are stored in a byte each, in steps of this size from the lowest. */
export const COST_STEP = 200;
export const LOWEST_COST = -17_000;

/** Readings of one kana share a piece, so that each position in a phrase needs just one other. */
export const keyOf = (reading: string): string => (reading.length > 1 ? reading : ` ${reading}`);

/** Our Japanese dictionary, in a folder. */
export function openFolder(folder: string): Dictionary {
  const pieces = new Pieces(folder);
  let costs: Uint8Array;
  let classes: number;
  return {
    lookup(reading) {
      const read = ([text, cost, id, joins]: string[]): Word => ({
        text: text || reading,
        cost: +cost! * 10,
        left: +id!,
        right: +id!,
        joins: joins ? (joins === '<' ? 'previous' : 'next') : undefined,
      });
      const connections = pieces.file('connections', (bytes) => {
        classes = Math.sqrt(bytes.length);
        return (costs = bytes);
      });
      return when(pieces.words(keyOf(reading), read), (words) => when(connections, () => words));
    },
    connectionCost: (right, left) => costs[right * classes + left]! * COST_STEP + LOWEST_COST,
  };
}
