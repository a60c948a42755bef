import fc from 'fast-check';

/** Checks a property on the same random cases every time. */
export const check = (arbitrary, numRuns, holds) =>
  fc.assert(fc.asyncProperty(arbitrary, holds), { seed: 1, numRuns });

export { fc };
