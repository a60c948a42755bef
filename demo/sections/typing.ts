import type { InputMethod } from '../../src/index.js';
import { createAccents } from '../../src/input-methods/accents/index.js';
import { createHangul } from '../../src/input-methods/hangul/index.js';
import { createJapanese } from '../../src/input-methods/japanese/index.js';
import { createPinyin } from '../../src/input-methods/pinyin/index.js';
import { createEmoji } from '../emoji.js';
import type { Section } from '../section.js';

const DICTIONARIES = document.querySelector<HTMLMetaElement>('meta[name=dictionaries]')!.content;
const LOG_LENGTH = 6;

const SOURCES: Record<string, [method: InputMethod | null, lang: string, hint: string]> = {
  Japanese: [
    createJapanese({ dictionary: `${DICTIONARIES}ja/` }),
    'ja',
    'Type watashihagakuseidesu, then Space',
  ],
  Pinyin: [createPinyin({ dictionary: `${DICTIONARIES}zh/` }), 'zh-Hans', 'Type nihao, then Space'],
  Hangul: [createHangul(), 'ko', 'Type dkssudgktpdy'],
  Accents: [createAccents(), 'en', 'Hold e'],
  Emoji: [createEmoji(), 'en', 'Type :sm'],
  Off: [null, 'en', ''],
};

const show = (value: unknown): string =>
  value instanceof Event
    ? value.type
    : value instanceof Promise
      ? '…'
      : Array.isArray(value)
        ? `[${value.length}]`
        : JSON.stringify(value);

/** The same method, with each call to it reported. */
function traced(method: InputMethod, report: (line: string) => void): InputMethod {
  return new Proxy(method, {
    get(target, name: keyof InputMethod) {
      const member = target[name];
      if (typeof member !== 'function') return member;
      return (...values: unknown[]): unknown => {
        const result: unknown = Reflect.apply(member, target, values);
        report(
          `${name}(${[...values.slice(0, -1).map(show), 'client'].join(', ')})${result === undefined ? '' : ` → ${show(result)}`}`,
        );
        return result;
      };
    },
  });
}

export const typing: Section = {
  id: 'typing',
  title: 'Typing',
  examples: [
    {
      title: 'Input methods, with none installed',
      text: 'Choose an input source and type with Latin keys. The calls that the method receives show below the field.',
      markup: `
<button id="source">Input Source</button>
<ns-menu for="source" trigger="click"></ns-menu>
<ns-input-client>
  <textarea aria-label="Message" rows="4"></textarea>
</ns-input-client>`,
      script: `
import { createJapanese } from 'appkit-elements/input-methods/japanese';

document.querySelector('ns-input-client').inputMethod =
  createJapanese({ dictionary: '/dictionaries/ja/' });`,
      run(stage) {
        const menu = stage.querySelector('ns-menu')!;
        const field = stage.querySelector('textarea')!;
        const log = stage.appendChild(
          Object.assign(document.createElement('pre'), { className: 'calls', dir: 'ltr' }),
        );
        const report = (line: string): void => {
          log.textContent = [...log.textContent.split('\n').filter(Boolean), line]
            .slice(-LOG_LENGTH)
            .join('\n');
        };
        const use = (name: string): void => {
          const [method, lang, placeholder] = SOURCES[name]!;
          stage.querySelector('ns-input-client')!.inputMethod = method && traced(method, report);
          stage.querySelector('button')!.textContent = `Input Source: ${name}`;
          Object.assign(field, { lang, placeholder });
        };
        menu.items = Object.keys(SOURCES).map((label, at) => ({
          label,
          type: 'radio',
          state: at ? 'off' : 'on',
        }));
        menu.addEventListener('ns-menu-did-send-action', ({ detail }) => {
          use(detail.item.label);
          field.focus();
        });
        use('Japanese');
      },
    },
  ],
};
