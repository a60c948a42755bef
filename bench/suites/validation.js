import { medians, printTable, printTargets } from '../report.js';

const WARM_KEYS = 15;
const KEYS = 30;
/** The pause after each key: a very fast typist's, and one so long that every key gets a pass of its own. */
const PAUSES = { 'in a run': 50, alone: 320 };
const PLACES = { field: 'the field', document: 'the document' };
const LIMITS = { 30: 1.25, 300: 2 };

async function typeInField({ page, measure }, count, where, pause) {
  await page.evaluate((...values) => window.subject.prepare(...values), count, where);
  const type = async (keys) => {
    for (let key = 0; key < keys; key++) {
      await page.keyboard.press('a');
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  };
  await type(WARM_KEYS);
  await page.evaluate(() => (window.validations = 0));
  const { cpu } = await measure(() => type(KEYS));
  const validations = await page.evaluate(() => window.validations);
  return { cpu: cpu / KEYS, passes: validations / KEYS / (count || 1) };
}

export async function run({ withCase }, { rounds }) {
  const cases = Object.keys(LIMITS).flatMap((count) =>
    Object.entries(PLACES).map(([where, place]) => [
      `${count} segments, answered at ${place}`,
      Number(count),
      where,
    ]),
  );
  const results = {};
  for (const [pace, pause] of Object.entries(PAUSES)) {
    const jobs = [['Bare page', 0, 'field'], ...cases].map(([name, count, where]) => [
      name,
      () => withCase('validation', (tools) => typeInField(tools, count, where, pause)),
    ]);
    results[pace] = await medians(Object.fromEntries(jobs), Math.min(rounds, 3));
  }
  const ratio = (name, pace) => results[pace][name].cpu / results[pace]['Bare page'].cpu;
  printTable(
    'A keystroke in a textarea 25 elements deep',
    ['', 'In a run (ms)', 'Passes a key', 'Alone (ms)', 'Alone, over the bare page'],
    Object.entries(results['in a run']).map(([name, { cpu, passes }]) => [
      name,
      cpu,
      passes,
      results.alone[name].cpu,
      ratio(name, 'alone'),
    ]),
  );
  printTargets(
    'Validation targets in a run of typing, as ratios to the bare page',
    cases.map(([name, count]) => [name, ratio(name, 'in a run'), LIMITS[count]]),
  );
}
