import { gzippedSize } from '../harness.js';
import { missShortcut, openMenu } from '../menu-work.js';
import { medians, printTable, printTargets } from '../report.js';

const OURS = ['../dist/menu/index.js'];
const LIBRARIES = {
  'appkit-elements, items': ['menu-items', OURS],
  'appkit-elements, markup': ['menu-markup', OURS],
  Lumino: ['menu-lumino', ['./cases/lumino.js']],
  'Web Awesome': ['menu-webawesome'],
  Vaadin: ['menu-vaadin'],
  'Material Web': ['menu-material'],
  Spectrum: ['menu-spectrum'],
  '36 bare rows': ['menu-floor'],
  'Hidden bare LitElements': ['lit-items'],
};

async function addOneByOne({ page, measure }, count) {
  return measure(() => page.evaluate((length) => window.subject.addEach(length), count));
}

export async function run({ withCase }, { rounds, luminoOnly }) {
  const names = Object.keys(LIBRARIES).filter(
    (name) => !luminoOnly || /appkit|Lumino|bare/.test(name),
  );
  const results = {};
  for (const count of [30, 1000, 10_000]) {
    const job = (name) =>
      Object.assign(() => withCase(LIBRARIES[name][0], (tools) => openMenu(tools, count)), {
        // The slower peers take many seconds for each long menu.
        rounds: count > 30 && !/appkit|Lumino|bare/.test(name) ? (count > 1000 ? 1 : 3) : rounds,
      });
    results[count] = await medians(
      Object.fromEntries(names.map((name) => [name, job(name)])),
      rounds,
    );
  }
  const rows = [];
  for (const name of names) {
    const [file, modules = [`./cases/${file}.js`]] = LIBRARIES[name];
    const [few, many, most] = Object.values(results).map((each) => each[name]);
    rows.push([
      name,
      few.cpu,
      many.cpu,
      most.cpu,
      many.arrow || '–',
      most.heap,
      await gzippedSize(...modules),
    ]);
  }
  printTable(
    'Menus',
    ['', '30 (ms)', '1,000', '10,000', 'Arrow key (ms)', 'Heap, 10,000 (MB)', 'kB'],
    rows,
  );

  const { ours, lumino, some, more } = await medians(
    {
      ours: () => withCase('menu-items', missShortcut),
      lumino: () => withCase('menu-lumino', missShortcut),
      some: () => withCase('menu-items', (tools) => addOneByOne(tools, 10_000)),
      more: () => withCase('menu-items', (tools) => addOneByOne(tools, 40_000)),
    },
    Math.min(rounds, 5),
  );
  printTable(
    'Keys and additions',
    ['Work', 'Ours', 'Lumino'],
    [
      ['A keystroke that matches none of 1,000 shortcuts (µs)', ours.cpu, lumino.cpu],
      ['Adding 10,000 items one by one (ms)', some.cpu, null],
    ],
  );

  const ratio = (count, form, key = 'cpu') =>
    results[count][`appkit-elements, ${form}`][key] / results[count].Lumino[key];
  printTargets('Menu targets, as ratios to Lumino unless stated', [
    ['30 as items', ratio(30, 'items'), 1.4],
    ['30 in markup', ratio(30, 'markup'), 1.4],
    ['1,000 in markup', ratio(1000, 'markup'), 0.6],
    ['1,000 as items', ratio(1000, 'items'), 0.25],
    ['10,000 as items', ratio(10_000, 'items'), 0.05],
    ['Heap, 10,000 as items', ratio(10_000, 'items', 'heap'), 0.08],
    ['Arrow key, 1,000 as items', ratio(1000, 'items', 'arrow'), 0.35],
    ['Arrow key, 1,000 in markup', ratio(1000, 'markup', 'arrow'), 0.35],
    ['Unmatched keystroke', ours.cpu / lumino.cpu, 0.5],
    ['Adding 40,000 items over adding 10,000 (4 is linear)', more.cpu / some.cpu, 5],
    ['`appkit-elements/menu` (kB)', await gzippedSize(...OURS), 45],
  ]);
}
