// Builds the site as static files: node scripts/site.js [folder]
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { siteFiles } from './site/files.js';

const out = process.argv[2] ?? 'site';
const files = await siteFiles();

// A folder that was named may hold other things.
if (!process.argv[2]) rmSync(out, { recursive: true, force: true });
for (const [address, content] of files) {
  mkdirSync(dirname(join(out, address)), { recursive: true });
  writeFileSync(join(out, address), content);
}
for (const name of ['ja', 'zh'])
  cpSync(`dist/dictionaries/${name}`, `${out}/dictionaries/${name}`, { recursive: true });
console.log(`The site is in ${out}/`);
