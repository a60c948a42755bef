import type { InputClient, InputMethod } from '../src/index.js';

const EMOJI = { smile: '😄', smirk: '😏', heart: '❤️', tada: '🎉', thinking: '🤔' };

/** Type a colon and part of a name. The manual walks through this method. */
export function createEmoji(): InputMethod {
  let typed = '';
  const mark = (text: string, client: InputClient): true => {
    client.setMarkedText((typed = text));
    return true;
  };
  return {
    inputText: (text, client) =>
      (typed ? /\w/.test(text) : text === ':') && mark(typed + text, client),
    didCommandBySelector: (selector, client) =>
      !!typed && selector === 'deleteBackward' && mark(typed.slice(0, -1), client),
    candidates: () =>
      Object.entries(EMOJI)
        .filter(([name]) => typed.length > 1 && name.startsWith(typed.slice(1)))
        .map(([name, text]) => ({ text, annotation: name })),
    commitComposition(client) {
      client.insertText(typed);
      typed = '';
    },
  };
}
