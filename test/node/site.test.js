import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { startBrowser } from '../support/browser.js';

const rootDir = mkdtempSync(join(tmpdir(), 'site-'));
after(() => rmSync(rootDir, { recursive: true }));
execFileSync(process.execPath, ['scripts/site.js', join(rootDir, 'gallery')]);
const visit = await startBrowser({ rootDir, plugins: [], middleware: [], nodeResolve: false });

test('the static gallery works from any folder, and fetches no dictionary until it is typed in', async (t) => {
  const page = await visit(t, '/gallery/');
  const pieces = () =>
    page.evaluate(
      () => performance.getEntries().filter(({ name }) => name.endsWith('.bin')).length,
    );
  await page.waitForSelector('#typing textarea');
  assert.equal(await pieces(), 0);
  await page.type('#typing textarea', 'neko \n');
  await page.waitForFunction(() => document.querySelector('#typing textarea').value === '猫');
});

test('the gallery fits a phone, and its switches change theme, accent and direction', async (t) => {
  const page = await visit(t, '/gallery/');
  await page.setViewport({ width: 375, height: 700 });
  for (const label of ['Dark', 'Green', 'RTL']) await page.click(`#appearance [label=${label}]`);
  const seen = await page.evaluate(() => {
    const { dir, style, scrollWidth } = document.documentElement;
    return [dir, style.colorScheme, !!style.getPropertyValue('--ns-accent-color'), scrollWidth];
  });
  assert.deepEqual(seen, ['rtl', 'dark', true, 375]);
});
