import { readFileSync } from 'node:fs';

/** A fault in what the command was given. Its message is all that the user needs. */
export class InputError extends Error {}

export function readText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new InputError(code === 'ENOENT' ? `${path} is missing.` : `${path}: ${message}`);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const [sound] = bytes.toString().split('\ufffd', 1);
    throw new InputError(`${path}, line ${sound!.split('\n').length}: this is not UTF-8 text.`);
  }
}

/**
 * Calls `read` with each line that is not blank, and then `finish`. Either returns what is wrong,
 * if anything, which is thrown with the file's name and the line's number.
 */
export function readLines(
  path: string,
  read: (line: string) => string | void,
  finish?: () => string | void,
): void {
  const text = readText(path);
  let number = 1;
  const check = (fault: string | void): void => {
    if (fault) throw new InputError(`${path}, line ${number}: ${fault}`);
  };
  // Not by `split`, whose seven million strings for the connection costs would all be held at once.
  for (let start = 0, end; start < text.length; start = end + 1, number++) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const line = text.slice(start, text[end - 1] === '\r' ? end - 1 : end);
    if (line) check(read(line));
  }
  check(finish?.());
}
