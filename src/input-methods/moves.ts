/** How far each selector moves a caret, or among clauses. */
export const MOVES: Readonly<Record<string, number>> = {
  moveLeft: -1,
  moveRight: 1,
  moveToBeginningOfLine: -Infinity,
  moveToEndOfLine: Infinity,
};
