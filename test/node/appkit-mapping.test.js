import * as library from 'appkit-elements';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

const read = (path) => readFileSync(path, 'utf8');
const elements = JSON.parse(read('custom-elements.json')).modules.flatMap(
  (module) => module.declarations,
);
// Delegates and input methods are interfaces, which a manifest does not list.
const interfaces = readdirSync('dist', { recursive: true })
  .filter((file) => file.endsWith('.d.ts'))
  .flatMap((file) => read(`dist/${file}`).match(/^export interface \w+ \{.*?^\}/gms) ?? [])
  .join('\n');

function namesIn(section) {
  const [, name] = /^Class: `(\w+)`/m.exec(section) ?? [];
  if (name) return Object.getOwnPropertyNames(library[name].prototype);
  const { members, events = [] } = elements.find(({ tagName }) =>
    section.includes(`Element: \`${tagName}\``),
  );
  return [...members, ...events].map((each) => each.name);
}

for (const section of read('docs/appkit.md').split('\n## ').slice(1)) {
  test(`the mapping of ${section.split('\n')[0]} names only what exists`, () => {
    const known = namesIn(section);
    const rows = section.split('\n').filter((line) => line.startsWith('| `'));
    assert.ok(rows.length);
    for (const [, theirs, ours, note] of rows.map((row) => row.split('|'))) {
      assert.ok(ours.trim() || note.trim(), `${theirs} has neither a name nor a reason`);
      for (const [, owner, name] of ours.matchAll(/`(\w+\.)?([^`]+)`/g)) {
        assert.ok(owner ? interfaces.includes(` ${name}?(`) : known.includes(name), name);
      }
    }
  });
}
