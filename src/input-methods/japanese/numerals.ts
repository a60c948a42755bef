import { toFullWidth } from './forms.js';

const KANJI = '〇一二三四五六七八九';

/** 2048 as 二千四十八. */
function counted(digits: string): string {
  const groups = digits.match(/\d{1,4}(?=(\d{4})*$)/g)!.reverse();
  const spell = (group: string): string =>
    [...group]
      .reverse()
      .map((digit, place) => {
        const unit = ['', '十', '百', '千'][place]!;
        return digit === '0' ? '' : (digit === '1' && unit ? '' : KANJI[+digit]) + unit;
      })
      .reverse()
      .join('');
  return groups
    .map((group, at) => (+group ? spell(group) + ['', '万', '億', '兆'][at] : ''))
    .reverse()
    .join('');
}

const NUMBER = /\d+([-.,:/]\d+)*/g;

/** Where each number in a phrase starts and ends. */
export const numbersIn = (phrase: string): [start: number, end: number][] =>
  [...phrase.matchAll(NUMBER)].map(({ index, 0: { length } }) => [index, index + length]);

export const isNumber = (reading: string): boolean =>
  reading[0]! <= '9' && reading.match(NUMBER)?.[0] === reading;

/** The ways to write a number, as typed first. */
export function numerals(number: string): string[] {
  const forms = [number, toFullWidth(number)];
  if (/^[1-9]\d{0,15}$/.test(number))
    forms.push(counted(number), number.replace(/\B(?=(\d{3})+$)/g, ','));
  if (/^\d+$/.test(number)) forms.push(number.replace(/\d/g, (digit) => KANJI[+digit]!));
  return [...new Set(forms)];
}
