// Puts dictionary folders in place, all of them or none.
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import type { Files } from './folder.js';
import { InputError } from './lines.js';

/** Ours, in either format, and what file managers leave behind. */
const REPLACEABLE =
  /^(([\da-f]{8}-)?(\d+|index|connections)\.bin|NOTICE\.txt|\.DS_Store|Thumbs\.db)$/;

export const readFolder = (path: string): Files =>
  new Map(readdirSync(path).map((name) => [name, readFileSync(join(path, name))]));

/** A site's `ja` may well be its pages in Japanese. */
export function checkReplaceable(out: string, names: string[]): void {
  for (const path of [out, ...names.map((name) => join(out, name))]) {
    if (!existsSync(path)) continue;
    if (path !== out && lstatSync(path).isSymbolicLink())
      throw new InputError(`${path} is a link. Name the folder that holds its target instead.`);
    if (!statSync(path).isDirectory()) throw new InputError(`${path} is not a folder.`);
    const stranger = path !== out && readdirSync(path).find((name) => !REPLACEABLE.test(name));
    if (stranger) {
      throw new InputError(
        `${path} holds ${stranger}, which is no dictionary file. Name another folder, or move that away.`,
      );
    }
  }
}

export function install(out: string, folders: Record<string, Files>): void {
  const created = mkdirSync(out, { recursive: true });
  // Inside `out`, since a rename cannot cross to another disk.
  const stage = mkdtempSync(join(out, '.dictionaries-'));
  const moves: [from: string, to: string][] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    moves.unshift([from, to]);
  };
  try {
    for (const [name, files] of Object.entries(folders)) {
      mkdirSync(join(stage, name));
      files.forEach((bytes, file) => writeFileSync(join(stage, name, file), bytes));
    }
    for (const name of Object.keys(folders)) {
      if (existsSync(join(out, name))) move(join(out, name), join(stage, `old-${name}`));
      move(join(stage, name), join(out, name));
    }
  } catch (error) {
    for (const [from, to] of moves) renameSync(to, from);
    rmSync(created ?? stage, { recursive: true });
    throw error;
  }
  rmSync(stage, { recursive: true });
}
