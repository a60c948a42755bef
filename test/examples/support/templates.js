import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { attempt } from './npm.js';

/**
 * Type-checks an example together with a template of test/examples/templates. There must be an
 * error on each line of it that says `wrong`, and none anywhere else.
 */
export function testTemplates(folder, file) {
  test('the templates type-check, and each mistake is an error', (t) => {
    const source = readFileSync(`test/examples/templates/${file}`, 'utf8');
    const copy = join(folder, 'src', file);
    writeFileSync(copy, source);
    t.after(() => rmSync(copy));

    const { output } = attempt(folder, 'npm', 'run', 'check');
    // TypeScript's format, then svelte-check's.
    const errors = [/^(\S+)\((\d+),\d+\): error/gm, /(?:ERROR|WARNING) "(.+?)" (\d+):/g]
      .flatMap((format) => [...output.matchAll(format)])
      .map(([, path, line]) => `${basename(path)}:${line}`);
    const mistakes = source
      .split('\n')
      .flatMap((line, at) => (/wrong/i.test(line) ? `${file}:${at + 1}` : []));
    assert.notDeepEqual(mistakes, []);
    assert.deepEqual(new Set(errors), new Set(mistakes), output);
    assert.doesNotMatch(output, /^error/m);
  });
}
