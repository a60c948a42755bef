// Follows docs/guide.md from an empty folder: its commands, and its code after each step.
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { after, test } from 'node:test';
import { run, tarball } from '../examples/support/npm.js';
import { expectAll, startSite } from '../examples/support/site.js';
import { assertAccessible, press } from '../support/browser.js';

const folder = mkdtempSync(join(tmpdir(), 'guide-'));
after(() => rmSync(folder, { recursive: true }));
copyFileSync(tarball, join(folder, basename(tarball)));
const openTab = await startSite(join(folder, 'dist'));

const steps = readFileSync('docs/guide.md', 'utf8').split(/^## /m).slice(1, -1);
const files = { 'index.html': '', 'app.js': '' };

/** Does what a step says. The sentence before a block of markup names the element that it goes in. */
function follow(step) {
  for (const [, sentence, language, code] of step.matchAll(/([^\n]*)\n\n```(\w+)\n(.*?)```/gs)) {
    const [, parent] = /`<(header|main)>`/.exec(sentence) ?? [];
    if (language === 'sh') run(folder, 'sh', '-ec', code);
    else if (language === 'js') files['app.js'] += code;
    else if (!parent) files['index.html'] = code;
    else files['index.html'] = files['index.html'].replace(`</${parent}>`, `${code}$&`);
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  run(folder, 'npx', 'vite', 'build');
}

const SAVE = 'ns-action-cell[action=save]';
const stored = (page) => page.evaluate(() => ({ ...localStorage }));

async function choose(page, title, action) {
  await page.click(`[label=${title}]`);
  await page.locator(`ns-menu-item[action=${action}]`).click();
  await page.waitForSelector(`[label=${title}][aria-expanded=false]`);
}

const CHECKS = {
  'Set up': (page) => expectAll(page, 'textarea', 'value', ['']),
  async '1. A command'(page) {
    await page.type('textarea', 'Dear');
    await press(page, 'Mod+s');
    await page.reload();
    await expectAll(page, 'textarea', 'value', ['Dear']);
  },
  async '2. A menu'(page) {
    await page.click('textarea');
    await page.click('[label=File]');
    await expectAll(page, '[action=save]', 'isEnabled', [false]);
    await page.click('[label=File]');
    await page.keyboard.type('Dear');
    await choose(page, 'File', 'save');
    await choose(page, 'Edit', 'undo');
    await expectAll(page, 'textarea', 'value', ['']);
    assert.deepEqual(await stored(page), { letter: 'Dear' });
  },
  async '3. A toolbar'(page) {
    await page.type('textarea', 'Dear');
    await expectAll(page, SAVE, 'isEnabled', [true]);
    await page.click(SAVE);
    await expectAll(page, SAVE, 'isEnabled', [false]);
    await page.keyboard.type('!');
    await expectAll(page, 'textarea', 'value', ['Dear!']);
  },
  async '4. A second document'(page) {
    await page.type('#letter textarea', 'Dear');
    await page.click('#list textarea');
    await expectAll(page, SAVE, 'isEnabled', [false]);
    await page.keyboard.type('Mint');
    await press(page, 'Mod+s');
    assert.deepEqual(await stored(page), { list: 'Mint' });
  },
  async '5. An editor'(page) {
    await page.click('.cm-content');
    await page.keyboard.type('let');
    await choose(page, 'File', 'save');
    await page.click('ns-action-cell[action=undo]');
    await expectAll(page, '.cm-content', 'textContent', ['']);
    await choose(page, 'Edit', 'redo');
    await choose(page, 'Edit', 'selectAll');
    await page.keyboard.type('x');
    await expectAll(page, '.cm-content', 'textContent', ['x']);
    assert.deepEqual(await stored(page), { script: 'let' });
    await assertAccessible(page, ['header', 'main']);
  },
};

for (const step of steps) {
  const [title] = step.split('\n');
  test(`the guide's step "${title}" does what it says`, async (t) => {
    follow(step);
    const { page, go, warnings } = await openTab(t);
    await go('/');
    await CHECKS[title](page);
    assert.deepEqual(warnings, []);
  });
}
