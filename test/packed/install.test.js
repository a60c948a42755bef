import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { ourPackage, tarball } from '../examples/support/npm.js';
import { codeBlocks, eventually, startSite } from '../examples/support/site.js';
import { press } from '../support/browser.js';
import { createProject } from './support/project.js';

const [example] = codeBlocks('README.md', 'html');
const [, script] = /<script type="module">(.*?)<\/script>/s.exec(example);
const importMap = codeBlocks('docs/frameworks.md', 'html').find((each) => /importmap/.test(each));

// npm clones the repository, so the second has only what is committed.
const SOURCES = { 'the tarball': tarball, 'a git URL': `git+${pathToFileURL(process.cwd())}` };
const projects = [];
for (const [name, source] of Object.entries(SOURCES)) {
  const project = createProject(source);
  project.write('bundle.js', (await project.bundle(script)).code);
  projects.push({ ...project, name, openTab: await startSite(project.folder) });
}

test('the tarball is under 8 MB', () => {
  assert.ok(statSync(tarball).size < 8e6, `It has ${statSync(tarball).size} bytes.`);
});

test('publint has nothing to say', async () => {
  const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
  assert.deepEqual((await publint({ pack })).messages, []);
});

for (const { name, folder, installed, write, openTab } of projects) {
  test(`from ${name}, every export is there`, () => {
    const files = Object.values(ourPackage.exports)
      .flatMap((target) => (typeof target === 'string' ? target : Object.values(target)))
      .filter((file) => !file.includes('*'));
    for (const file of files) assert.ok(statSync(join(installed, file)).size > 0, file);
  });

  test(`from ${name}, the command gives both dictionaries whole, with their notices`, () => {
    execFileSync('npx', ['--no', 'appkit-elements', 'dictionaries', 'public'], { cwd: folder });
    for (const [language, credit] of Object.entries({ ja: /Nara Institute/, zh: /jieba/ })) {
      const path = join(folder, 'public', language);
      assert.deepEqual(readdirSync(path), readdirSync(`dist/dictionaries/${language}`));
      assert.ok(readdirSync(path).length > 1);
      assert.match(readFileSync(join(path, 'NOTICE.txt'), 'utf8'), credit);
    }
  });

  const pages = {
    'with a bundler': example.replace(script, "import './bundle.js';"),
    'with an import map': importMap + example,
  };
  for (const [how, html] of Object.entries(pages)) {
    test(`from ${name}, the README's example runs ${how}`, async (t) => {
      write('index.html', `<!doctype html>${html}`);
      const { page, go, warnings } = await openTab(t);
      const stored = () => page.evaluate(() => localStorage.getItem('note'));
      await go('/');
      await page.type('#editor', 'By key');
      await press(page, 'Mod+s');
      await eventually(page, stored, 'By key');
      await page.keyboard.type(' and by menu');
      await page.click('[label=File]');
      await page.locator('ns-menu-item[action=save]').click();
      await eventually(page, stored, 'By key and by menu');
      await page.keyboard.type('.');
      await page.click('ns-action-cell');
      await eventually(page, stored, 'By key and by menu.');
      assert.deepEqual(warnings, []);
    });
  }
}
