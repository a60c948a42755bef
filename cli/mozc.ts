// Reads Mozc's `src/data/dictionary_oss`.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Entry, isTypeable, type Source } from './japanese.js';
import { InputError, readLines, readText } from './lines.js';

// Classes are known by their names, since their numbers differ between Mozc's versions.
/** In the order that a folder begins with. */
const NEEDED_CLASSES = [/^BOS\/EOS,/, /^名詞,一般(,\*)+$/, /^名詞,数,アラビア数字,/];
const ENDING =
  /^(助詞|助動詞|記号,(句点|読点|括弧閉)|(動詞|形容詞),(接尾|非自立)|名詞,(接尾,|特殊|動詞非自立的|非自立,(助動詞語幹|.*,[のん]$)))/;
const PREFIX = /^(接頭詞|記号,括弧開)/;
const STEM = /^接頭詞|,(未然|連用|仮定|体言接続|ガル|命令)[^,]*,[^,]*$/;

const quoted = (text: string): string => JSON.stringify(text.slice(0, 40));
const isCount = (text = ''): boolean => /^\d{1,5}$/.test(text);
const isCost = (text: string): boolean => /^-?\d{1,5}$/.test(text);

function readClasses(path: string): string[] {
  const names: string[] = [];
  readLines(
    path,
    (line) => {
      const [, number, name] = /^(\d+)\s+(\S.*)/.exec(line) ?? [];
      if (!name) return `expected a number and a part of speech, and found ${quoted(line)}.`;
      if (+number! !== names.length) return `expected class ${names.length}, and found ${number}.`;
      names.push(name);
    },
    () => {
      const lacking = NEEDED_CLASSES.findIndex((it) => !names.some((name) => it.test(name)));
      const title = ['BOS/EOS', '名詞,一般', '名詞,数,アラビア数字'][lacking];
      if (title) return `the file ends without the class ${title}.`;
    },
  );
  return names;
}

function readConnections(path: string, classes: number): Int32Array {
  const costs = new Int32Array(classes ** 2);
  let count = -1;
  readLines(
    path,
    (line) => {
      if (!isCost(line)) return `expected a whole number, and found ${quoted(line)}.`;
      if (count < 0 && +line !== classes) return `${line} classes, where id.def has ${classes}.`;
      if (count === costs.length) return `more than the ${costs.length} costs that were expected.`;
      if (count >= 0) costs[count] = +line;
      count++;
    },
    () => {
      if (count < costs.length)
        return `the file ends after ${Math.max(0, count)} of its ${costs.length} costs.`;
    },
  );
  return costs;
}

function joinOf(text: string, left: string, right: string): Entry['joins'] {
  // する follows its noun. Verbs such as 愛する share its class.
  const isDoing = left.includes('サ変・スル') && /^[さしすせ]/.test(text);
  return ENDING.test(left) || isDoing ? '<' : PREFIX.test(right) ? '>' : '';
}

function readWords(path: string, names: string[], add: (entry: Entry) => void): void {
  readLines(path, (line) => {
    const fields = line.split('\t');
    const [reading, left, right, cost, text, mark] = fields;
    if (!reading || !text || fields.length > 6)
      return `expected a reading, two classes, a cost and a text with tabs between, and found ${quoted(line)}.`;
    const unknown = [left!, right!].find((id) => !isCount(id) || +id >= names.length);
    if (unknown !== undefined)
      return `${quoted(unknown)} is no class: id.def has 0 to ${names.length - 1}.`;
    if (!isCost(cost!)) return `the cost ${quoted(cost!)} is not a whole number.`;

    // Digits are read by rule, a mark is a misspelling or a postal code, and commas part our fields.
    if (!isTypeable(reading) || mark || text.includes(',')) return;
    const [before, after] = [names[+left!]!, names[+right!]!];
    const joins = joinOf(text, before, after);
    add({
      reading,
      text,
      cost: +cost!,
      left: +left!,
      right: +right!,
      joins,
      isPredicted: !STEM.test(after),
    });
  });
}

function readNotices(folder: string, warn: (message: string) => void): string[] {
  const find = (...names: string[]): string | undefined =>
    names.map((name) => join(folder, name)).find((path) => existsSync(path));
  const readme = readText(find('README.txt', 'README.md') ?? join(folder, 'README.txt'));
  // In Mozc's repository the licence is at the root.
  const licence = find('LICENSE', '../../../LICENSE');
  const terms = licence && readText(licence).trim();
  if (!terms)
    warn(`Warning: there is no LICENSE in ${folder}. Add Mozc's to the end of ja/NOTICE.txt.`);
  return [
    'Built from the open dictionary of Mozc, copyright Google Inc., under the BSD 3-Clause licence, with its words pruned and its costs rounded.',
    ...(terms ? [terms] : []),
    readme,
  ];
}

export function readMozc(folder: string, say: (message: string) => void): Source {
  const pathOf = (name: string): string => (say(`Reading ${name}`), join(folder, name));
  const names = readClasses(pathOf('id.def'));
  const notices = readNotices(folder, say);
  const costs = readConnections(pathOf('connection_single_column.txt'), names.length);

  // Only the classes in use are kept, since their table is most of what a first word fetches.
  const used = NEEDED_CLASSES.map((pattern) => names.findIndex((name) => pattern.test(name)));
  const entries: Entry[] = [];
  for (let number = 0; number < 10; number++) {
    const [path, before] = [pathOf(`dictionary0${number}.txt`), entries.length];
    readWords(path, names, (entry) => entries.push(entry));
    if (entries.length === before) say(`Warning: ${path} has no words.`);
  }
  if (!entries.length) throw new InputError(`The dictionary files in ${folder} have no words.`);
  const inWords = new Set<number>();
  for (const { left, right } of entries) inWords.add(left).add(right);
  used.push(...[...inWords].filter((id) => !used.includes(id)).sort((a, b) => a - b));
  const places = new Map(used.map((id, at) => [id, at]));
  for (const entry of entries) {
    entry.left = places.get(entry.left)!;
    entry.right = places.get(entry.right)!;
  }
  return {
    entries,
    classes: used.length,
    connectionCost: (right, left) => costs[used[right]! * names.length + used[left]!]!,
    notices,
  };
}
