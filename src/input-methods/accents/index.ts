import type { InputClient, InputMethod } from '../protocol.js';

const FORMS: Record<string, string> = {
  a: 'àáâäæãåāą',
  c: 'çćč',
  d: 'ďđð',
  e: 'èéêëēėęě',
  g: 'ğģ',
  i: 'ìíîïīįı',
  k: 'ķ',
  l: 'łľļ',
  n: 'ñńňņ',
  o: 'òóôöœøōõő',
  r: 'ř',
  s: 'ßśšşș',
  t: 'ťțþ',
  u: 'ùúûüūůűų',
  w: 'ŵ',
  y: 'ýÿŷ',
  z: 'žźż',
};
const CAPITALS: Record<string, string> = { ß: 'ẞ', ı: 'İ' };

function formsOf(letter: string): string[] {
  const forms = letter.length === 1 ? [...(FORMS[letter.toLowerCase()] ?? '')] : [];
  return letter in FORMS ? forms : forms.map((form) => CAPITALS[form] ?? form.toUpperCase());
}

/** Hold a letter to choose one of its accented forms. All other typing is left to the field. */
export function createAccents(): InputMethod {
  /** The letter whose forms are on offer. It is in the field already, from the key's first press. */
  let held = '';

  const dismiss = (client: InputClient): void => {
    held = '';
    client.setMarkedText('');
  };

  return {
    handleEvent(event, client) {
      if (!('key' in event)) return false;
      const { key, repeat, ctrlKey, metaKey } = event;
      if (held) {
        if (repeat && key === held) return true;
        // These are the candidate window's.
        if (!/^(Enter|ArrowLeft|ArrowRight)$/.test(key)) dismiss(client);
        return key === 'Escape';
      }
      if (
        !repeat ||
        ctrlKey ||
        metaKey ||
        !formsOf(key).length ||
        !client.textBeforeCaret.endsWith(key)
      )
        return false;
      held = key;
      client.setMarkedText(key, undefined, {
        location: client.selectedRange.location - 1,
        length: 1,
      });
      return true;
    },
    composedString: () => held,
    candidates: () => formsOf(held),
    candidateSelected(form, client) {
      held = '';
      client.insertText(form);
    },
    commitComposition: dismiss,
  };
}
