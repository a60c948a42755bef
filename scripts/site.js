// Builds the gallery as static files: node scripts/site.js [folder]
import { build } from 'esbuild';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';

const out = process.argv[2] ?? 'site';

await build({
  entryPoints: ['demo/main.ts'],
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  outfile: `${out}/main.js`,
});
for (const name of ['styles', 'icon.svg'])
  cpSync(`demo/${name}`, `${out}/${name}`, { recursive: true });
cpSync('dist/dictionaries', `${out}/dictionaries`, { recursive: true });
const page = readFileSync('demo/index.html', 'utf8');
writeFileSync(
  `${out}/index.html`,
  page.replace('main.ts', 'main.js').replace('../dist/dictionaries/', 'dictionaries/'),
);
