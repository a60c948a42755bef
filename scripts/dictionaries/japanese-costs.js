// The source's costs say how to split written text, where a word's spelling is given. In typing the
// spelling is the question, and they have little to say on it. These rules add that.
import { CORE, RANKS, tiersOf } from './japanese-words.js';
import { addTo } from './ours.js';

const SPOKEN_ENDING = /^(てる|でる|ちゃう|じゃう|とく|いける|くる|いく)$/;

const isKatakana = (text) => /^[ァ-ヶー]+$/.test(text);
const hasKanji = (text) => /[一-鿿]/.test(text);
const isContentWord = ({ kind }) =>
  /^(名詞 (一般|サ変|形容動詞|副詞可能)|動詞 自立|形容詞 自立)/.test(kind);

/** The first level of JIS X 0208: the 2,965 kanji in general use. */
function commonKanji() {
  const rows = Array.from({ length: 32 * 94 }, (_, at) => [
    0xb0 + Math.floor(at / 94),
    0xa1 + (at % 94),
  ]);
  return new Set(new TextDecoder('euc-jp').decode(new Uint8Array(rows.flat())));
}

/** What a listed word gains over the usual cost of its class, in each tier. */
const BONUSES = [
  [/^(動詞|形容詞) (非自立|接尾)/, [1100, 800]],
  [/^名詞 非自立/, [1600, 0]],
  [/接尾 助数詞/, [2100, 1900]],
  [/接尾|接頭詞/, [1200, 0]],
  [/^動詞/, [1300, 0]],
  [/^形容詞/, [1000, 700]],
  [/副詞可能|代名詞/, [3100, 1300]],
  [/^名詞 サ変/, [2300, 900]],
  [/^名詞/, [2000, 1100]],
  [/./, [1700, 1600]],
];

/** The median cost in each class. Classes differ in it, and their connections make up for that. */
function usualCosts(entries) {
  const costs = new Map();
  for (const { id, cost } of entries) addTo(costs, id, cost);
  return new Map([...costs].map(([id, all]) => [id, all.sort((a, b) => a - b)[all.length >> 1]]));
}

function listedCost({ text, base, reading, kind, cost }, tier, usual) {
  // An odd cost in the source must not decide between two listed words.
  const oddness = Math.min(cost - usual, 2000) * 0.5;
  const isCore = CORE.has(base) && !/接尾|非自立|接頭詞/.test(kind);
  const bonus = BONUSES.find(([pattern]) => pattern.test(kind))[1][tier - 1] + (isCore ? 800 : 0);
  const rank = Math.min(RANKS.get(base) ?? 0, 2);
  const isShort = reading.length === 1 && hasKanji(text) && kind.startsWith('名詞');
  return usual + oddness - bonus + rank * 1300 + (isShort ? 1700 : 0);
}

/** Returns the function that gives an entry's cost for typing. */
export function costForTyping(entries) {
  const kanji = commonKanji();
  const tierOf = tiersOf(entries);
  const usual = usualCosts(entries);
  const sounds = (test) => new Set(entries.filter(test).map(({ reading, id }) => reading + id));
  const native = sounds(({ text, kind }) => !isKatakana(text) && !kind.includes('固有名詞'));
  const listed = sounds(tierOf);

  return (entry) => {
    const { text, base, reading, kind, id, form } = entry;
    const tier = tierOf(entry);
    let { cost } = entry;
    if (tier) cost = listedCost(entry, tier, usual.get(id));
    if (isContentWord(entry) && /^(体言接続特殊|仮定縮約)/.test(form)) cost += 2500;
    // Helping verbs are written in kana.
    if (/^(動詞|形容詞) 非自立/.test(kind) && hasKanji(text)) cost += tier ? 2000 : 3500;
    // Print has few of the endings of speech.
    if (kind.startsWith('動詞 非自立') && SPOKEN_ENDING.test(base)) cost -= 1400;
    if (tier) return cost;
    if (/^(助|フィラー|接続詞|感動詞|名詞 非自立)/.test(kind) && hasKanji(text)) cost += 2500;

    // Text rarely holds a word in an unusual spelling, so the source never had to make one costly.
    if (isKatakana(text) && !kind.startsWith('名詞')) cost += 6000;
    else if (isKatakana(text)) cost += native.has(reading + id) ? 3600 : text.length < 4 ? 2400 : 0;
    if ([...text].some((each) => hasKanji(each) && !kanji.has(each))) cost += 2500;
    if (isContentWord(entry) && text === reading) cost += 1200;
    // 御 for お or ご, and a compound verb without the kana in its middle, are formal spellings.
    if (/^御/.test(text) || (kind.startsWith('動詞') && /^[一-鿿]{2}/.test(text))) cost += 1700;
    // A listed word with the same sound is likelier.
    if (listed.has(reading + id)) cost += 900;

    // Digits and letters are typed as such.
    if (/[０-９Ａ-ｚ]/.test(text)) cost += 4000;

    // Short readings turn up by chance inside other words.
    if (kind.includes('固有名詞')) cost = Math.max(cost, 4000) + (reading.length < 3 ? 4000 : 2500);
    else if (kind.startsWith('名詞 数'))
      cost = Math.max(cost, 3000) + (reading.length === 1 ? 3400 : 2000);
    else if (/^(名詞|接頭詞)/.test(kind) && text.length === 1 && hasKanji(text))
      cost = Math.max(cost, 4000) + (reading.length === 1 ? 3700 : 2900);
    else if (isContentWord(entry))
      cost = Math.max(cost, (cost + usual.get(id)) / 2) + (reading.length < 3 ? 3600 : 2800);
    else if (/^(副詞|接頭詞|名詞 接尾|感動詞|接続詞)/.test(kind))
      cost = Math.max(cost, 4000) + 1800;
    return kind.startsWith('フィラー') ? cost + 4000 : cost;
  };
}
