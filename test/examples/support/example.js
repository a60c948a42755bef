import { join } from 'node:path';
import { test } from 'node:test';
import { drive } from './drive.js';
import { run } from './npm.js';

/** Builds an example, and returns the folder to serve. */
export function buildExample(folder) {
  run(folder, 'npm', 'run', 'build');
  return join(folder, 'dist');
}

export function testApp(name, openTab) {
  test(`the ${name} example`, async (t) => {
    const tab = await openTab(t);
    await drive(t, tab, () => tab.go('/'));
  });
}
