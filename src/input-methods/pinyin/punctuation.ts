import type { InputClient } from '../protocol.js';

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

export function punctuate(key: string, client: InputClient): string {
  const marks = PUNCTUATION[key]!;
  if (!/["']/.test(key)) return marks;
  const before = client.textBeforeCaret;
  return marks[before.lastIndexOf(marks[0]!) > before.lastIndexOf(marks[1]!) ? 1 : 0]!;
}
