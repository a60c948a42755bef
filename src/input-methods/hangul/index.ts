import { SHIFT } from '../../keys/modifiers.js';
import type { InputClient, InputMethod } from '../protocol.js';
import { add, compose } from './syllable.js';

/** The two-set layout, for the keys A to Z. */
const PLAIN = 'ㅁㅠㅊㅇㄷㄹㅎㅗㅑㅓㅏㅣㅡㅜㅐㅔㅂㄱㄴㅅㅕㅍㅈㅌㅛㅋ';
const SHIFTED = 'ㅁㅠㅊㅇㄸㄹㅎㅗㅑㅓㅏㅣㅡㅜㅒㅖㅃㄲㄴㅆㅕㅍㅉㅌㅛㅋ';

/** Korean on the two-set layout, by physical key. */
export function createHangul(): InputMethod {
  let jamo = '';
  let keys = '';

  const show = (next: string, client: InputClient): true => {
    jamo = next;
    client.setMarkedText(compose(jamo)!);
    return true;
  };

  return {
    inputTextWithKey(_text, code, modifiers, client) {
      if (modifiers & ~SHIFT) return false;
      if (code === 'Backspace' && jamo) {
        keys = keys.slice(0, -1);
        return show(jamo.slice(0, -1), client);
      }
      const letter = /^Key([A-Z])$/.exec(code)?.[1];
      if (!letter) return false;
      const [finished, rest] = add(jamo, (modifiers ? SHIFTED : PLAIN)[letter.charCodeAt(0) - 65]!);
      if (finished) client.insertText(finished);
      keys = (keys + (modifiers ? letter : letter.toLowerCase())).slice(-rest.length);
      return show(rest, client);
    },
    composedString: () => compose(jamo)!,
    originalString: () => keys,
    commitComposition(client) {
      const text = compose(jamo)!;
      jamo = keys = '';
      client.insertText(text);
    },
  };
}
