const shifted = (text: string, pattern: RegExp, by: number): string =>
  text.replace(pattern, (each) => String.fromCharCode(each.charCodeAt(0) + by));

export const toKatakana = (text: string): string => shifted(text, /[ぁ-ゖ]/g, 0x60);
export const toHiragana = (text: string): string => shifted(text, /[ァ-ヶ]/g, -0x60);
export const toFullWidth = (text: string): string => shifted(text, /[!-~]/g, 0xfee0);

/** Unicode maps only from the half-width block, so this is that mapping turned around. */
const HALF_WIDTH = new Map(
  Array.from({ length: 63 }, (_, at) => String.fromCharCode(0xff61 + at)).map((half) => [
    half.normalize('NFKC'),
    half,
  ]),
);

export function toHalfWidthKatakana(text: string): string {
  // Decomposed, since a voicing mark is a character of its own there.
  const parts = [...shifted(toKatakana(text), /[！-～]/g, -0xfee0).normalize('NFD')];
  return parts
    .map((part) => HALF_WIDTH.get(part) ?? part)
    .join('')
    .normalize();
}

/** Latin letters as typed, then in each other case. */
export function casesOf(keys: string): string[] {
  const lower = keys.toLowerCase();
  const capitalized = lower.replace(/[a-z]/, (letter) => letter.toUpperCase());
  return [...new Set([keys, keys.toUpperCase(), capitalized, lower])];
}
