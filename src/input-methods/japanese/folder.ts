import { type Dictionary, type FullWord, when, type Word } from '../dictionary.js';
import { Pieces } from '../pieces.js';
import { NOUN } from './lattice.js';
import { isNumber, numerals } from './numerals.js';

/** Connection costs are stored in a byte each, in steps of this size from the lowest. */
export const COST_STEP = 200;
export const LOWEST_COST = -17_000;
/** The class of numbers, from format 2 on. */
const NUMBER = 2;
const NUMBER_COST = 2000;

/** Readings of one kana share a piece, so that each position in a phrase needs just one other. */
export const keyOf = (reading: string): string => (reading.length > 1 ? reading : ` ${reading}`);

/** The line of predictions for a reading, which lies in the same piece as its words. */
export const predictionKeyOf = (reading: string): string => `${reading.slice(0, 2)} `;

/** Our Japanese dictionary, in a folder. */
export function openFolder(folder: string): Dictionary {
  const pieces = new Pieces(folder);
  let costs: Uint8Array | undefined;
  let classes: number;
  const readConnections = (bytes: Uint8Array): void => {
    classes = Math.sqrt(bytes.length);
    costs = bytes;
  };

  const numbers = (reading: string): Word[] | Promise<Word[]> =>
    when(pieces.index, ({ format }) => {
      const id = format > 1 ? NUMBER : NOUN;
      return numerals(reading).map((text, at) => ({
        text,
        cost: NUMBER_COST + 100 * at,
        left: id,
        right: id,
        joins: 'next',
      }));
    });

  const words = (reading: string): Word[] | Promise<Word[]> =>
    pieces.words(keyOf(reading), ([text, cost, left, joins, right]) => ({
      text: text || reading,
      cost: +cost! * 10,
      left: +left!,
      right: +(right ?? left!),
      joins: joins ? (joins === '<' ? 'previous' : 'next') : undefined,
    }));

  return {
    lookup(reading) {
      const found = isNumber(reading) ? numbers(reading) : words(reading);
      if (costs) return found;
      const connections = pieces.file('connections', readConnections);
      return Promise.all([found, connections]).then(([first]) => first);
    },
    predict(start) {
      const read = ([text, rest]: string[]): FullWord => {
        const reading = start.slice(0, 2) + rest;
        return { text: text || reading, reading };
      };
      return when(pieces.words(predictionKeyOf(start), read), (all) =>
        all.filter(({ reading }) => reading.startsWith(start)),
      );
    },
    connectionCost: (right, left) => costs![right * classes + left]! * COST_STEP + LOWEST_COST,
  };
}
