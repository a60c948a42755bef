import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { gzippedSize } from '../harness.js';
import { printTable, printTargets } from '../report.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));

export async function run() {
  const rows = [];
  for (const [entry, target] of Object.entries(JSON.parse(read('package.json')).exports)) {
    if (target.default?.endsWith('/index.js'))
      rows.push([entry, await gzippedSize(`../${target.default}`)]);
  }
  printTable('Each entry with its dependencies', ['Entry', 'kB'], rows);
  printTargets('All elements, in kB', [
    [
      '`dist/appkit-elements.min.js`',
      gzipSync(read('dist/appkit-elements.min.js'), { level: 9 }).length / 1000,
      55,
    ],
    ['The main entry, bundled by esbuild', rows[0][1], 55],
  ]);
}
