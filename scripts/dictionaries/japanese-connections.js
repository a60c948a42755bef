// The source learned which words follow which from newspapers. What people type is shorter, more
// polite or more casual, and has fewer compounds and names. These rules correct for that.
import { INTRANSITIVE } from './japanese-words.js';

/** Words that behave unlike the rest of their class in the source, and so get one of their own. */
function roleOf({ kind, base, isAdded }) {
  if (kind.startsWith('名詞 接尾 助数詞') && isAdded) return '数の後';
  if (kind.startsWith('接頭詞 名詞') && /^[おご]$/.test(base)) return base;
  if (kind.startsWith('動詞 自立') && /^(できる|いたす|いただく|くださる|なさる)$/.test(base))
    return '軽動詞';
  if (kind.startsWith('動詞 自立') && INTRANSITIVE.has(base)) return '自動詞';
  if (kind.startsWith('形容詞 自立') && base === 'いい') return 'いい';
  return '';
}

export const classOf = (entry) => entry.id + roleOf(entry);

/**
 * The word before, the word after, and what to add to the cost. A pattern is matched against
 * `part of speech:form:dictionary form:role`. 端 is the start or the end of the text.
 */
const RULES = [
  // A text starts with a word that can stand alone, and ends in a predicate or a particle.
  [/^端/, /^助|接尾|非自立/, 2400],
  [/^(動詞|形容詞).*:(連用|未然|仮定|体言|ガル)/, /^端/, 2200],
  [/^助詞 接続助詞/, /^端/, -2100],
  [/^助詞 終助詞|^(動詞|形容詞).*:基本形/, /^端/, -900],
  [/^助詞 終助詞/, /^(名詞|動詞|形容詞|副詞|接頭詞)/, 1500],
  [/^副詞/, /^助詞 終助詞/, 1600],
  [/^動詞 自立.*:命令/, /./, 1600],

  // Nouns take particles, and seldom run together. Words of time need none.
  [/^名詞 (一般|サ変|形容|固有|接尾)/, /^名詞 (一般|サ変|形容|固有)/, 1900],
  [/^名詞 (一般|サ変|形容|固有)/, /^名詞 接尾 (一般|サ変|地域|人名)/, 900],
  [/^名詞 (一般|サ変)/, /^(動詞|形容詞) 自立/, 500],
  [/^名詞/, /^助詞 (格助詞.*:[がをにで]|係助詞.*:は):/, -400],
  [/^名詞 副詞可能/, /^(名詞 (一般|サ変|代名詞)|動詞 自立|形容詞 自立)/, -1100],
  [/^名詞 サ変/, /軽動詞$/, -2200],
  [/^(助|端|副詞|連体詞)/, /^名詞 接尾/, 1500],
  [/^接頭詞 名詞.*:$/, /./, 1200],
  [/^(連体詞|助詞 連体化)/, /^(動詞|助)/, 700],

  // Numbers and counters come together.
  [/^名詞 数/, /^(?!名詞 (数|接尾))/, 1200],
  [/^(?!名詞 数)/, /^名詞 接尾 助数詞/, 1100],
  [/^(?!名詞 数)/, /数の後$/, 6000],
  [/^名詞/, /^名詞 数/, 1000],

  // The honorific prefixes: ご for Chinese nouns, and お for verb stems.
  [/:ご$/, /^名詞 (サ変|形容)/, -1600],
  [/:お$/, /^動詞 自立.*:連用形.*:$/, -3600],
  [/./, /:[おご]$/, -500],
  [/^動詞 自立.*:連用形/, /軽動詞$|:する:/, -1100],

  // A bare stem links clauses in print, but in speech an ending follows it.
  [/^動詞.*:連用形/, /^(名詞 (一般|サ変|固有|副詞|代名詞|形容)|副詞|形容詞 自立)/, 1300],
  [/^動詞.*:連用形/, /^助詞 格助詞.*:に:/, -1300],
  [
    /^動詞 自立.*:(連用形|仮定形)/,
    /^(助動詞.*:(だ|です):|助詞 (格助詞|係助詞).*:[がをはで]:)/,
    1900,
  ],
  [/^動詞 自立.*:未然形/, /^助動詞/, -300],
  [/^形容詞.*:ガル/, /^(?!動詞 非自立|名詞 接尾)/, 2500],
  [/^形容詞.*:ガル/, /^動詞 非自立/, -1600],
  [/^助詞 接続助詞.*:[てで]:/, /^動詞 非自立/, -700],
  [/^助詞 接続助詞.*:と:/, /^動詞 非自立/, -2300],

  // A particle says something of the predicate after it.
  [/^助詞 格助詞.*:を:/, /自動詞$/, 2700],
  [/^助詞 格助詞.*:[がに]:/, /自動詞$/, -600],
  [/^助詞 格助詞.*:を:/, /^動詞 自立/, -500],
  [/^助詞 (格助詞|係助詞)/, /^形容詞 自立/, -800],
  [/^助詞/, /:いい$/, -1500],
  [/^助詞 格助詞/, /^助詞 格助詞/, 700],
  [/^助詞 格助詞.*:から:/, /^形容詞.*:ない:|^助動詞/, 1800],

  // Questions with か, also inside a sentence.
  [/^動詞.*:基本形/, /^助詞 副助詞／/, -800],
  [/^助詞 副助詞／/, /^(副詞|名詞|動詞 自立)/, -900],
];

/** Returns the function that gives the correction between two of these entries. */
export function correctionsFor(samples) {
  const matching = (side) =>
    new Map(
      samples.map((entry) => {
        const name = [entry.kind, entry.form, entry.base, roleOf(entry)].join(':');
        return [entry, new Set(RULES.filter((rule) => rule[side].test(name)))];
      }),
    );
  const [befores, afters] = [matching(0), matching(1)];
  return (before, after) => {
    let sum = 0;
    for (const rule of befores.get(before)) if (afters.get(after).has(rule)) sum += rule[2];
    return sum;
  };
}
