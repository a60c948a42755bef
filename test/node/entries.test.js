import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

for (const [path, target] of Object.entries(exports)) {
  if (!target.default || path.startsWith('./dist/')) continue;
  test(`${path} imports in Node`, async () => {
    assert.notDeepEqual(Object.keys(await import(name + path.slice(1))), []);
  });
}
