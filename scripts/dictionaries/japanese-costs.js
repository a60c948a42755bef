// The source's costs say how to split written text, where a word's spelling is given. In typing the
// spelling is the question, and they have little to say on it. These rules add that.
import { addTo, readList } from './write.js';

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

/** Everyday words in their usual spelling, each with the start of its reading where it has several. */
function everydayWords() {
  const words = new Map();
  for (const word of readList('japanese-everyday.txt'))
    addTo(words, word.split('/')[0], word.split('/')[1] ?? '');
  return words;
}

/** Returns the function that gives an entry's cost for typing. Infinity drops the entry. */
export function costForTyping(entries) {
  const kanji = commonKanji();
  const everyday = everydayWords();
  const isEveryday = ({ base, reading, kind }) =>
    !/人名|^助|^フィラー|^名詞 数/.test(kind) &&
    !!everyday
      .get(base)
      ?.some((start) => start.split('|').some((each) => reading.startsWith(each)));
  const native = new Set(
    entries
      .filter(({ text, kind }) => !isKatakana(text) && !kind.includes('固有名詞'))
      .map(({ reading, id }) => reading + id),
  );

  return (entry) => {
    const { text, reading, kind, id, form } = entry;
    let { cost } = entry;
    const isMinor = /接尾|非自立|接頭詞/.test(kind);
    if (isEveryday(entry) && !(isMinor && hasKanji(text) && !kind.includes('名詞'))) {
      // An odd cost in the source must not decide between two everyday words.
      const usual = kind.startsWith('動詞') ? 7000 : isMinor ? 8000 : 5000;
      const bonus =
        isMinor || (reading.length === 1 && kind.startsWith('名詞'))
          ? 800
          : kind.includes('副詞可能')
            ? 2600
            : 2000;
      return Math.min(cost, (cost + usual) / 2, usual + 500) - bonus;
    }

    // Text rarely holds a word in an unusual spelling, so the source never had to make one costly.
    if (isKatakana(text) && !kind.startsWith('名詞')) cost += 6000;
    else if (isKatakana(text)) cost += native.has(reading + id) ? 3500 : text.length < 4 ? 2000 : 0;
    if ([...text].some((each) => hasKanji(each) && !kanji.has(each))) cost += 2500;
    if (/^(助|フィラー|接続詞|感動詞)|非自立/.test(kind) && hasKanji(text)) cost += 2500;
    if (isContentWord(entry) && text === reading) cost += 1500;

    // Short readings turn up by chance inside other words.
    if (kind.includes('固有名詞')) cost = Math.max(cost, 4000) + (reading.length < 3 ? 4000 : 2500);
    else if (kind.startsWith('名詞 数')) cost += reading.length === 1 ? 3000 : 500;
    else if (/^(名詞|接頭詞)/.test(kind) && text.length === 1 && hasKanji(text))
      cost += reading.length === 1 ? 3500 : 2000;
    else if (isContentWord(entry))
      cost = Math.max(cost, 4000) + (reading.length === 1 ? 2000 : 500);
    if (/^フィラー/.test(kind) || /^(体言接続特殊|仮定縮約|ガル接続)/.test(form)) cost += 2500;
    return cost;
  };
}
