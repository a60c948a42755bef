import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Model-labelled, so they show a change for the worse, but not what to expect of other text. */
export const OWN_SETS = ['held-out', 'tuning'].map((name) =>
  fileURLToPath(new URL(`data/japanese-${name}.tsv`, import.meta.url)),
);

function decode(path) {
  const bytes = readFileSync(path);
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${path} is not UTF-8 or UTF-16 text.`);
  }
}

/** A line is a reading, in kana or pinyin, then each text that counts as right, with tabs between. */
export function readSentences(path) {
  const rows = decode(path)
    .split(/\r\n?|\n/)
    .flatMap((line, at) => {
      const row = line
        .normalize()
        .split('\t')
        .map((field) => field.trim());
      if (!row.some(Boolean) || line.startsWith('#')) return [];
      if (row[0] && row[1]) return [row.filter(Boolean)];
      throw new Error(`${path}, line ${at + 1}: expected a reading, a tab and its text.`);
    });
  if (!rows.length) throw new Error(`${path} has no sentences.`);
  const language = rows.some(([reading]) => /[ぁ-ゖ]/.test(reading)) ? 'ja' : 'zh';
  // A space would choose a word, so one between syllables is typed as an apostrophe.
  for (const row of rows) row[0] = row[0].replace(/\s+/g, language === 'zh' ? "'" : '');
  return { name: basename(path), language, rows };
}
