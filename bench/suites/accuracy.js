import { distance } from 'fastest-levenshtein';
import { printTable } from '../report.js';
import { OWN_SETS, readSentences } from '../sentences.js';

async function score({ page }, { name, language, rows }) {
  let [right, errors, characters] = [0, 0, 0];
  for (const [reading, ...accepted] of rows) {
    const { text } = await page.evaluate(
      (...all) => window.subject.convert(...all),
      language,
      reading,
    );
    const [nearest] = accepted.sort((a, b) => distance(text, a) - distance(text, b));
    right += text === nearest;
    errors += distance(text, nearest);
    characters += nearest.length;
  }
  return [
    name,
    `${rows.length}`,
    `${right}`,
    (100 * right) / rows.length,
    (100 * errors) / characters,
  ];
}

export async function run({ withCase }, { sets }) {
  const results = [];
  for (const set of sets.length ? sets : OWN_SETS.map(readSentences))
    results.push(await withCase('input-methods', (tools) => score(tools, set)));
  printTable(
    'The first conversion',
    ['File', 'Sentences', 'Wholly right', '%', 'Character errors (%)'],
    results,
  );
}
