import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { readContents, readIntroduction } from './contents.js';
import { addressOf } from './markdown.js';
import { indexMenu, pagesMenu } from './menus.js';
import { frontPage, manualPage } from './pages.js';

const METHODS = ['japanese', 'pinyin', 'hangul', 'accents'];

async function bundles(menus) {
  const { outputFiles } = await build({
    entryPoints: [
      { in: 'demo/front.ts', out: 'front' },
      { in: 'demo/manual.ts', out: 'manual' },
      { in: 'src/index.ts', out: 'library/index' },
      ...METHODS.map((name) => ({
        in: `src/input-methods/${name}/index.ts`,
        out: `library/${name}`,
      })),
      ...['front', 'manual', 'frame'].map((name) => ({ in: `demo/styles/${name}.css`, out: name })),
    ],
    define: { MENUS: JSON.stringify(JSON.stringify(menus)) },
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    outdir: '.',
    write: false,
  });
  return outputFiles.map(({ path, contents }) => [
    relative('.', path).replaceAll('\\', '/'),
    contents,
  ]);
}

/** Every file of the site but the dictionaries, by its address. */
export async function siteFiles() {
  const groups = readContents();
  const pages = groups.flatMap((group) => group.pages);
  return new Map([
    ...(await bundles({ contents: pagesMenu(groups), index: indexMenu(groups) })),
    ['icon.svg', readFileSync('demo/icon.svg')],
    ['index.html', frontPage(groups, readIntroduction())],
    ...pages.map((page) => [page.address, manualPage(groups, page)]),
    ...pages.flatMap(({ files }) => files).map((path) => [addressOf(path), readFileSync(path)]),
  ]);
}
