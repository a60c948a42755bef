import { median } from './harness.js';

export const figure = (value) =>
  typeof value === 'number' ? `${Number(value.toPrecision(value < 1 ? 2 : 3))}` : (value ?? '–');

export function printTable(title, headings, rows) {
  console.log(`\n### ${title}\n`);
  for (const row of [headings, headings.map(() => '-'), ...rows]) {
    console.log(`| ${row.map(figure).join(' | ')} |`);
  }
}

/** Rows of `[work, measured, limit]`. A miss makes the run fail. */
export function printTargets(title, rows) {
  const judged = rows.map((row) => [...row, row[1] <= row[2] ? 'met' : 'MISSED']);
  if (judged.some((row) => row[3] !== 'met')) process.exitCode = 1;
  printTable(title, ['Work', 'Measured', 'At most', ''], judged);
}

/**
 * Runs each job `rounds` times, taking turns so that drift affects all alike. A job resolves to
 * named figures, and the result has the median of each. A job's own `rounds` can be fewer.
 */
export async function medians(jobs, rounds) {
  const samples = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      if (round < (job.rounds ?? rounds)) samples[name].push(await job());
    }
  }
  const summarize = (runs) =>
    Object.fromEntries(
      Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]),
    );
  return Object.fromEntries(Object.entries(samples).map(([name, runs]) => [name, summarize(runs)]));
}
