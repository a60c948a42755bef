import { gzippedSize } from '../harness.js';
import { medians, printTable, printTargets } from '../report.js';

const CONTENT = '<p>A row of the drawer</p>'.repeat(30);

async function openDrawer({ page, measure }, placement) {
  await page.evaluate(
    async (...values) => {
      await window.subject.prepare(...values);
      await window.painted();
    },
    CONTENT,
    placement,
  );
  return measure(() => page.evaluate(() => window.subject.open().then(window.painted)));
}

export async function run({ withCase }, { rounds }) {
  const job = (file, placement) => () => withCase(file, (tools) => openDrawer(tools, placement));
  const results = await medians(
    {
      Outside: job('drawer-ours', 'outside'),
      Overlay: job('drawer-ours', 'overlay'),
      Push: job('drawer-ours', 'push'),
      'Web Awesome': job('drawer-webawesome'),
    },
    rounds,
  );
  const ours = await gzippedSize('../dist/drawer/index.js');
  const theirs = await gzippedSize('./cases/drawer-webawesome.js');
  const { Outside, Overlay, 'Web Awesome': peer } = results;
  printTable(
    'Drawers',
    ['', 'CPU to open (ms)', 'Layouts', 'kB'],
    Object.entries(results).map(([name, each]) => [
      name,
      each.cpu,
      each.layouts,
      each === peer ? theirs : ours,
    ]),
  );
  printTargets('Drawer targets, as ratios to Web Awesome unless stated', [
    ['CPU to open, outside', Outside.cpu / peer.cpu, 1.25],
    ['CPU to open, overlay', Overlay.cpu / peer.cpu, 1.25],
    ['Size', ours / theirs, 1],
    ['Layouts in a slide of 16 frames', Math.max(Outside.layouts, Overlay.layouts), 3],
  ]);
}
