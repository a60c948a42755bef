const VOWELS = 'aiueo';
const SMALL_VOWELS = 'ぁぃぅぇぉ';
const SMALL_Y = 'ゃぃゅぇょ';

const rules = new Map<string, string>();

/** A rule for each vowel after `keys`: `stem`, then that vowel's ending. A dot is a gap. */
function addRow(keys: string, endings: string, stem = ''): void {
  [...endings].forEach(
    (ending, at) => ending !== '.' && rules.set(keys + VOWELS[at], stem + ending),
  );
}

const pairs = (table: string): [string, string][] =>
  table.split(' ').map((pair) => /^([!-~]*)(.+)$/.exec(pair)!.slice(1) as [string, string]);

// The rows of the syllabary, and each one's glide: kya is ki with a small ya.
for (const [keys, row] of pairs(
  'あいうえお kかきくけこ gがぎぐげご sさしすせそ zざじずぜぞ tたちつてと dだぢづでど nなにぬねの hはひふへほ bばびぶべぼ pぱぴぷぺぽ mまみむめも rらりるれろ',
)) {
  addRow(keys, row);
  if (keys) addRow(`${keys}y`, SMALL_Y, row[1]);
}
for (const [keys, row] of pairs('cかしくせこ yや.ゆ.よ wわ.う.を')) addRow(keys, row);
addRow('wy', '.ゐ.ゑ.');

// Hepburn's spellings and foreign sounds: a kana and a small one, which its own vowel goes without.
for (const [keys, stem] of pairs('shし chち jじ cyち jyじ vyゔ thて dhで'))
  addRow(keys, SMALL_Y, stem);
for (const [keys, stem] of pairs('fふ vゔ qく tsつ whう kwく gwぐ swす zwず twと dwど'))
  addRow(keys, SMALL_VOWELS, stem);
for (const [keys, kana] of pairs('shiし chiち jiじ fuふ vuゔ quく tsuつ whuう'))
  rules.set(keys, kana);
addRow('fy', 'ゃ.ゅ.ょ', 'ふ');
addRow('hw', 'ぁぃ.ぇぉ', 'ふ');
addRow('w', '.ぃ.ぇ.', 'う');
for (const [keys, voiced, hard] of [
  ['t', 'て', 'と'],
  ['d', 'で', 'ど'],
] as const) {
  rules
    .set(`${keys}'i`, `${voiced}ぃ`)
    .set(`${keys}'yu`, `${voiced}ゅ`)
    .set(`${keys}'u`, `${hard}ぅ`);
}

// x or l makes a kana small.
for (const small of 'xl') {
  addRow(small, SMALL_VOWELS);
  addRow(`${small}y`, SMALL_Y);
  for (const [keys, kana] of pairs('kaヵ keヶ tuっ tsuっ waゎ')) rules.set(small + keys, kana);
}

for (const [keys, kana] of pairs(
  "yeいぇ hwyuふゅ nnん n'ん xnん -ー ~〜 .。 ,、 [「 ]」 /・ ?？ !！",
))
  rules.set(keys, kana);
// z is the prefix for signs, with vi's keys for arrows.
for (const [keys, sign] of pairs('/・ .… ,‥ -〜 [『 ]』 h← j↓ k↑ l→')) rules.set(`z${keys}`, sign);

const prefixes = new Set(
  [...rules.keys(), 'tch', 'www'].flatMap((keys) => [...keys].map((_, at) => keys.slice(0, at))),
);

/** A piece of a reading, and the keys that it took. */
export interface Kana {
  text: string;
  keys: string;
}

/** Turns as many keys as can be decided into kana, and returns those with the keys still pending. */
export function toKana(keys: string, isFinal = false): [kana: Kana[], pending: string] {
  const kana: Kana[] = [];
  const take = (text: string, count: number): void => {
    kana.push({ text, keys: keys.slice(0, count) });
    keys = keys.slice(count);
  };
  while (keys && (isFinal || !prefixes.has(keys))) {
    const length = [4, 3, 2, 1].find(
      (count) => count <= keys.length && rules.has(keys.slice(0, count)),
    );
    const [first] = keys;
    if (length) take(rules.get(keys.slice(0, length))!, length);
    // A run of w is laughter, not a doubled consonant.
    else if (!keys.startsWith('www') && /^(([b-df-hj-mp-tv-z])\2|tch)/.test(keys)) take('っ', 1);
    else take(first === 'n' ? 'ん' : first!, first!.length);
  }
  return [kana, keys];
}

/** The usual keys for one kana. */
export const keysFor = (kana: string): string =>
  [...rules].find(([, text]) => text === kana)?.[0] ?? kana;

const following = new Map<string, Set<string>>();

/** The kana that can come first once these pending keys are decided. */
export function kanaAfter(pending: string): Set<string> {
  if (!following.has(pending)) {
    const texts = [...rules].filter(([keys]) => keys.startsWith(pending)).map(([, text]) => text);
    const doubled = pending.length === 1 && pending !== 'n' ? 'っ' : '';
    following.set(pending, new Set([...texts.map((text) => text[0]!), ...doubled]));
  }
  return following.get(pending)!;
}
