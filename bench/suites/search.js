import { medians, printTable, printTargets } from '../report.js';

const QUERY = 'split tab';

async function search({ page, measure }) {
  const painted = () => page.evaluate(() => window.painted().then(window.painted));
  const opening = await measure(() => page.evaluate(() => window.subject.open()).then(painted));
  const typing = await measure(async () => {
    for (const key of QUERY) await page.keyboard.type(key).then(painted);
  });
  const first = await page.evaluate(() => window.subject.first());
  if (!first.includes('Split Table')) throw new Error(`The search found "${first}".`);
  return { open: opening.cpu, key: typing.cpu / QUERY.length };
}

export async function run({ withCase }, { rounds }) {
  const { ours, lumino } = await medians(
    {
      ours: () => withCase('search-ours', search),
      lumino: () => withCase('search-lumino', search),
    },
    Math.min(rounds, 5),
  );
  printTable(
    'Searching 10,000 commands',
    ['', 'Build and open (ms)', 'A keystroke (ms)'],
    [
      ['appkit-elements', ours.open, ours.key],
      ['Lumino', lumino.open, lumino.key],
    ],
  );
  printTargets('Search target, as a ratio to Lumino', [
    ['A keystroke', ours.key / lumino.key, 0.2],
  ]);
}
