// Our TypeScript, so that these scripts, the command and the readers share one layout and its limits.
import { build } from 'esbuild';

const MODULES = [
  'cli/folder',
  'cli/install',
  'cli/japanese',
  'src/input-methods/japanese/forms',
  'src/input-methods/pinyin/folder',
  'src/input-methods/pinyin/syllables',
  'src/input-methods/pinyin/vocabulary',
];

const { outputFiles } = await build({
  stdin: {
    contents: MODULES.map((name) => `export * from './${name}.ts';`).join(''),
    resolveDir: '.',
  },
  bundle: true,
  platform: 'node',
  format: 'esm',
  write: false,
});

export const code = outputFiles[0].text;

export const {
  addTo,
  filesOf,
  initialsKeyOf,
  install,
  isTypeable,
  japaneseFiles,
  keyOf,
  LONGEST_READING,
  normalize,
  SYLLABLES,
  toHiragana,
} = await import(`data:text/javascript,${encodeURIComponent(code)}`);
