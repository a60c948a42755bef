import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { drive } from './drive.js';
import { codeBlocks } from './site.js';

const PAGE = '/hydrated/';

/** Builds an example's server and client halves, and writes the page that the server renders. */
export async function prerender(folder) {
  const outDir = join(folder, 'dist', PAGE);
  // Frameworks report a mismatch only in development.
  process.env.NODE_ENV = 'development';
  const { build } = await import(pathToFileURL(createRequire(`${folder}/`).resolve('vite')));
  const bundle = (options, input) =>
    build({
      root: folder,
      mode: 'development',
      logLevel: 'error',
      build: {
        ...options,
        minify: false,
        rolldownOptions: {
          input,
          preserveEntrySignatures: 'strict',
          output: { entryFileNames: '[name].js' },
        },
      },
    });
  await bundle({ outDir }, { hydrate: './src/hydrate', 'appkit-elements': 'appkit-elements' });
  await bundle({ outDir: join(outDir, 'server'), ssr: true }, { server: './src/server' });

  const { render } = await import(pathToFileURL(join(outDir, 'server/server.js')));
  const [style] = codeBlocks('docs/frameworks.md', 'css');
  const head = `<!doctype html><meta charset="utf-8"><style>${style}</style>`;
  writeFileSync(join(outDir, 'index.html'), `${head}<div id="app">${await render()}</div>`);
}

/** Tests that the page from `prerender` hydrates, whenever the elements arrive. */
export function testHydration(openTab) {
  const define = (page) => page.evaluate(async () => void (await import('./appkit-elements.js')));
  const hydrate = (page) =>
    page.evaluate(async () => (await import('./hydrate.js')).start(document.getElementById('app')));

  for (const [order, steps] of Object.entries({
    before: [define, hydrate],
    after: [hydrate, define],
  })) {
    test(`a server-rendered page, with the elements defined ${order} hydration`, async (t) => {
      const tab = await openTab(t);
      await drive(t, tab, async () => {
        await tab.go(PAGE);
        for (const step of steps) await step(tab.page);
      });
    });
  }

  test('a real mismatch is reported', async (t) => {
    const { page, go, warnings } = await openTab(t);
    await go(PAGE);
    await page.evaluate(() => {
      addEventListener('error', (event) => {
        event.preventDefault();
        console.error(event.message);
      });
      document.querySelector('ns-segmented-control').replaceChildren();
    });
    await hydrate(page);
    assert.match(warnings.join(), /hydrat/i);
  });

  test('the documented style hides closed menus and drawers until they are defined', async (t) => {
    const { page, go } = await openTab(t);
    const visibility = () =>
      page.$$eval('#folders > *, #count', (all) => all.map((each) => each.checkVisibility()));
    await go(PAGE);
    assert.deepEqual(await visibility(), [false, false, false]);
    await page.$eval('ns-drawer', (drawer) => drawer.toggleAttribute('open'));
    assert.deepEqual(await visibility(), [false, false, true]);
    await go(PAGE);
    await page.$eval('style', (style) => style.remove());
    assert.deepEqual(await visibility(), [true, true, true]);
  });
}
