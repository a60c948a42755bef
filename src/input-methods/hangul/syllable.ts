// The jamo in Unicode's order, from which a syllable's code point follows.
const INITIALS = 'ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ';
const VOWELS = 'ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ'.split(
  ' ',
);
const FINALS =
  ' ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'.split(
    ' ',
  );
const FIRST_SYLLABLE = 0xac00;
const FIRST_VOWEL = 0x314f;

/** What these jamo make, in the order typed, or undefined if they are not one syllable or its start. */
export function compose(jamo: string): string | undefined {
  const [, initial, vowel, final] = /^([ㄱ-ㅎ]?)([ㅏ-ㅣ]*)(.*)$/.exec(jamo)! as unknown as [
    string,
    string,
    string,
    string,
  ];
  if (!vowel) return final ? undefined : initial;
  const middle = VOWELS.indexOf(vowel);
  const last = FINALS.indexOf(final);
  if (middle < 0 || last < 0 || (final && !initial)) return undefined;
  if (!initial) return String.fromCharCode(FIRST_VOWEL + middle);
  return String.fromCharCode(
    FIRST_SYLLABLE + (INITIALS.indexOf(initial) * VOWELS.length + middle) * FINALS.length + last,
  );
}

/** Adds a jamo. Returns the syllable that this finishes, if any, and the jamo of the one under way. */
export function add(jamo: string, next: string): [finished: string, rest: string] {
  if (compose(jamo + next)) return ['', jamo + next];
  // A vowel takes the last consonant of a final as its own initial.
  const moved = /[ㅏ-ㅣ]/.test(next) && /[ㄱ-ㅎ]$/.test(jamo) ? jamo.slice(-1) : '';
  return [compose(jamo.slice(0, jamo.length - moved.length))!, moved + next];
}
