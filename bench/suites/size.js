import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { gzippedSize, gzippedSizeWithoutLit } from '../harness.js';
import { printTable } from '../report.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));

export async function run() {
  const rows = [];
  for (const [entry, target] of Object.entries(JSON.parse(read('package.json')).exports)) {
    if (target.default?.endsWith('/index.js')) {
      const file = `../${target.default}`;
      rows.push([entry, await gzippedSize(file), await gzippedSizeWithoutLit(file)]);
    }
  }
  const bundle = 'dist/appkit-elements.min.js';
  rows.push([bundle, gzipSync(read(bundle), { level: 9 }).length / 1000]);
  printTable('Each entry with its dependencies', ['Entry', 'With Lit (kB)', 'Without'], rows);
}
