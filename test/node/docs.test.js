import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { assertAccessible, press, startBrowser } from '../support/browser.js';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
// The frameworks' page quotes the example apps, which have their own tests.
const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => /(?<!frameworks)\.md$/.test(file))
    .map((file) => `docs/${file}`),
];
const imports = Object.fromEntries(
  Object.entries(exports).map(([path, target]) => [name + path.slice(1), target.default?.slice(1)]),
);

// The editors' recipes need those editors, and test/examples runs them.
const examples = PAGES.flatMap((path) =>
  [
    ...readFileSync(path, 'utf8')
      .split('## Recipes')[0]
      .matchAll(/```(html|js)\n(.*?)```/gs),
  ].map(([, language, code], at) => ({
    title: `${path} ${at + 1}`,
    body: language === 'js' ? `<script type="module">${code}</script>` : code,
  })),
);

/** What some examples promise to do, beyond running cleanly. */
const PROMISES = {
  'README.md 1': async (page) => {
    await page.type('textarea', 'hello');
    await press(page, 'Mod+s');
    assert.equal(await page.evaluate(() => localStorage.note), 'hello');
  },
  'docs/commands.md 1': async (page) => {
    await page.type('textarea', 'hi');
    await press(page, 'Mod+k', 'Mod+u');
    assert.equal(await page.$eval('textarea', (field) => field.value), 'HI');
  },
  'docs/commands.md 2': async (page) => {
    await page.click('#piece');
    await page.waitForSelector('[label="Undo Move"]');
    await page.click('ns-action-cell');
    assert.equal(await page.$eval('#piece', ({ style }) => style.translate), '0px');
  },
  'docs/input-methods.md 1': async (page) => {
    await page.type('input', 'a :sm\nb');
    assert.equal(await page.$eval('input', (input) => input.value), 'a 😄b');
  },
  'docs/input-client.md 1': async (page) => {
    await page.type('textarea', 'gks ');
    assert.equal(await page.$eval('textarea', (field) => field.value), '한 ');
  },
  'docs/segmented-control.md 2': async (page) => {
    await page.click('textarea');
    await page.click('ns-segment');
    assert.equal(await page.$eval('textarea', (field) => field.wrap), 'off');
  },
  'docs/drawer.md 1': async (page) => {
    await page.click('ns-action-cell');
    await page.waitForFunction(() => document.querySelector('ns-drawer').state === 'open');
  },
};

function serveExample({ path }) {
  const example = examples[/^\/example-(\d+)\.html$/.exec(path)?.[1]];
  const head = `<link rel="icon" href="/demo/icon.svg"><script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="/dist/index.js"></script>`;
  return (
    example &&
    `<!doctype html><html lang="en"><title>Example</title>${head}<main>${example.body}</main></html>`
  );
}
const plugins = [
  {
    name: 'examples',
    serve: serveExample,
    resolveImport: ({ source }) => (source.startsWith(name) ? source : undefined),
  },
];
/** Spares each example asking again for some 200 modules. */
async function letCache(context, next) {
  await next();
  context.set('cache-control', 'max-age=3600');
}
const visit = await startBrowser({
  plugins,
  middleware: [letCache],
  nodeResolve: { exportConditions: ['browser', 'production'] },
});

// One tab for all, since opening one takes longer than an example. It closes with the browser.
const page = await visit({ after() {} }, '/demo/icon.svg');
const warnings = [];
page.on('pageerror', (error) => warnings.push(error.message));
page.on('console', (message) => {
  const isIcon = message.location().url?.endsWith('/favicon.ico');
  if (/warn|error/.test(message.type()) && !isIcon) warnings.push(message.text());
});

test('every promise is about an example that exists', () => {
  assert.deepEqual(
    Object.keys(PROMISES).filter((title) => !examples.some((each) => each.title === title)),
    [],
  );
});

for (const [at, { title }] of examples.entries()) {
  test(`the example ${title} runs with no error or warning`, async () => {
    warnings.length = 0;
    await page.evaluate(() => localStorage.clear());
    await page.goto(new URL(`/example-${at}.html`, page.url()).href);
    assert.equal(await page.$$eval(':not(:defined)', (all) => all.length), 0);
    await PROMISES[title]?.(page);
    await assertAccessible(page, 'main');
    assert.deepEqual(warnings, []);
  });
}

test('every link in the manual leads to a file', () => {
  for (const path of PAGES) {
    for (const [, target] of readFileSync(path, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
      assert.ok(existsSync(join(dirname(path), target)), `${path} links to ${target}`);
    }
  }
});

test('every file that the architecture names is there', () => {
  const named = [...readFileSync('docs/architecture.md', 'utf8').matchAll(/`(\w+\/[\w/-]+\.ts)`/g)];
  assert.ok(named.length > 20);
  for (const [, file] of named) assert.ok(existsSync(`src/${file}`), file);
});
