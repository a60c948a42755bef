import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

export const ourPackage = JSON.parse(readFileSync('package.json', 'utf8'));

/** What `npm pack` leaves in the checkout. */
export const tarball = resolve(`${ourPackage.name}-${ourPackage.version}.tgz`);

/** Runs a program to its end, whether or not it succeeds. */
export function attempt(cwd, program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  assert.ifError(error);
  return { status, output: stdout + stderr };
}

/** Runs a program that must succeed, and returns its output. */
export function run(cwd, ...command) {
  const { status, output } = attempt(cwd, ...command);
  assert.equal(status, 0, `${command.join(' ')} failed:\n${output}`);
  return output;
}

export const npm = (cwd, ...args) =>
  run(cwd, 'npm', ...args, '--prefer-offline', '--no-audit', '--no-fund');

/** Installs a folder's locked dependencies, unless it has them already. */
export function installLocked(folder, ...flags) {
  const [lock, installed] = ['package-lock.json', 'node_modules/.package-lock.json'].map((file) =>
    resolve(folder, file),
  );
  if (!existsSync(installed) || statSync(installed).mtimeMs < statSync(lock).mtimeMs) {
    npm(folder, 'ci', ...flags);
  }
}

/** Gives an example its locked dependencies and the tarball, and returns its folder. */
export function installExample(name) {
  const folder = resolve('examples', name);
  installLocked(folder);
  // Every tarball has the same version, so the last one must not pass for this one.
  rmSync(resolve(folder, 'node_modules', ourPackage.name), { recursive: true, force: true });
  npm(folder, 'install', '--no-save', tarball);
  return folder;
}
