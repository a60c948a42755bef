import { gzippedSize } from '../harness.js';
import { medians, printTable, printTargets } from '../report.js';

const ARROWS = 60;
const KEYSTROKES = 10_000;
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

async function openMenu({ page, measure, heap }, count) {
  const before = await heap();
  const { cpu } = await measure(() =>
    page.evaluate(async (length) => {
      await window.subject.open(Array.from({ length }, (_, index) => `Command ${index}`));
      await window.painted();
    }, count),
  );
  const figures = { cpu, heap: (await heap()) - before };
  if (count !== 1000) return figures;
  const arrows = await measure(async () => {
    for (let step = 0; step < ARROWS; step++) {
      await page.keyboard.press('ArrowDown');
      await page.evaluate(() => window.painted());
    }
  });
  // A menu that ignored its keys would look fast.
  const hasMoved = await page.evaluate(() => /Command (59|60)\b/.test(window.subject.current()));
  return { ...figures, arrow: hasMoved ? arrows.cpu / ARROWS : NaN };
}

/** The µs that a library adds to a key press, once its code is warm. */
async function missShortcut({ page, measure }) {
  const strike = () =>
    page.evaluate((times) => {
      const init = {
        key: 'K',
        code: 'KeyK',
        keyCode: 75,
        ctrlKey: true,
        altKey: true,
        shiftKey: true,
        bubbles: true,
      };
      const event = new KeyboardEvent('keydown', init);
      for (let time = 0; time < times; time++) document.body.dispatchEvent(event);
    }, KEYSTROKES);
  // The baseline is an empty listener, since timing a call to any listener has a cost of its own.
  await page.evaluate(() => void (window.onkeydown = () => {}));
  await strike();
  const bare = await measure(strike);
  await page.evaluate(async () => {
    window.onkeydown = null;
    window.subject.bind(1000);
    await window.painted();
  });
  await strike();
  return { cpu: (((await measure(strike)).cpu - bare.cpu) * 1000) / KEYSTROKES };
}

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
