const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode keeps each script's digits together, from zero to nine. */
function asciiDigit(digit: string): string {
  let count = 0;
  while (isDigit(digit.codePointAt(0)! - count - 1)) count++;
  return `${count % 10}`;
}

/** Folds the many ways to write digits, signs and separators into ASCII. */
export const plainNumerals = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\p{Nd}/gu, asciiDigit)
    .replace(/\p{Cf}/gu, '')
    .replace(/[−–ー]/g, '-')
    .replace(/[٫。]/g, '.')
    .replaceAll('、', ',')
    .trim();

/**
 * Reads the number that `text` begins with, as people type it in `locale`, and returns it with
 * what follows. The locale's group sign counts as one only between groups, so in German `1.234`
 * is a thousand and more, and `1.5` is still one and a half.
 */
export function scanNumber(text: string, locale?: string): [value: number, rest: string] | null {
  const group = (1.5).toLocaleString(locale).includes(',') ? '\\.' : ',';
  const gap = "[\\s'’٬]";
  const whole = `\\d+(?:${gap}\\d{3}(?!\\d))+|[1-9]\\d{0,2}(?:${group}\\d{2,3})*${group}\\d{3}(?!\\d)|\\d*`;
  const pattern = new RegExp(`^([+-]?)\\s*(${whole})(?:[.,](\\d*))?(e[+-]?\\d+)?(.*)`, 'is');
  const [, sign, integer, fraction = '', exponent = '', rest] = pattern.exec(plainNumerals(text))!;
  const value = Number(`${sign}${integer!.replace(/\D/g, '')}.${fraction}${exponent}`);
  return Number.isFinite(value) ? [value, rest!] : null;
}
