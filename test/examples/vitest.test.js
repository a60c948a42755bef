import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { installExample, run } from './support/npm.js';
import { codeBlocks } from './support/site.js';

const folder = installExample('vitest');

for (const environment of ['jsdom', 'happy-dom']) {
  test(`every element works under Vitest with ${environment}`, () => {
    const output = run(folder, 'npx', 'vitest', 'run', '--environment', environment, '--no-color');
    assert.match(output, /Test Files +2 passed/);
  });
}

test("the manual's unit test is the example's", () => {
  const example = readFileSync(`${folder}/save.test.js`, 'utf8');
  assert.ok(codeBlocks('docs/frameworks.md', 'js').includes(example));
});
