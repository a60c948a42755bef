/** Quotation marks come as a pair: opening, then closing. */
const PUNCTUATION: Record<string, string> = {
  ',': '，',
  '.': '。',
  '?': '？',
  '!': '！',
  ':': '：',
  ';': '；',
  '\\': '、',
  '(': '（',
  ')': '）',
  '[': '【',
  ']': '】',
  '<': '《',
  '>': '》',
  '^': '……',
  _: '——',
  $: '￥',
  '"': '“”',
  "'": '‘’',
};

export const isPunctuation = (key: string): boolean => Object.hasOwn(PUNCTUATION, key);

export function punctuate(key: string, before: string): string {
  const marks = PUNCTUATION[key]!;
  if (!/["']/.test(key)) return marks;
  return marks[before.lastIndexOf(marks[0]!) > before.lastIndexOf(marks[1]!) ? 1 : 0]!;
}
