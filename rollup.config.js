import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { compactStyles, gatherStyles } from './scripts/compact-styles.js';
import { internalNames } from './scripts/internal-names.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports)
  .map((entry) => entry.default)
  .filter((file) => file?.endsWith('/index.js'))
  .map((file) => file.replace('./dist/', 'src/').replace(/js$/, 'ts'));

/** Users' minifiers cannot tell which members are ours alone, so those are shortened here. */
const names = internalNames();
const LETTERS = 'etnsioralhcudpmfgbyvwxkjqzETNSIORALHCUDPMFGBYVWXKJQZ0123456789';
// Not `__`, under which frameworks keep short names of their own on elements.
const shortName = (at) =>
  ['_', '$', '$_', '$$'][Math.floor(at / LETTERS.length)] + LETTERS[at % LETTERS.length];
const shorten = terser({
  ecma: 2022,
  module: true,
  compress: { passes: 3 },
  mangle: {
    keep_classnames: true,
    properties: { regex: new RegExp(`^(${names.join('|')})$`), builtins: true },
  },
  // One table for all modules. The prefix keeps the names clear of a subclass's own.
  nameCache: {
    props: { props: Object.fromEntries(names.map((name, at) => [`$${name}`, shortName(at)])) },
  },
});

/** The dictionaries stay, since they are slow to build and know when they are stale. */
const clean = {
  name: 'clean',
  buildStart() {
    for (const name of existsSync('dist') ? readdirSync('dist') : []) {
      if (name !== 'dictionaries') rmSync(`dist/${name}`, { recursive: true });
    }
  },
};

export default [
  {
    input: entries,
    external: /^@?lit/,
    plugins: [
      clean,
      typescript({ tsconfig: 'tsconfig.build.json', tslib: resolve('scripts/decorate.js') }),
      compactStyles(),
      gatherStyles(),
      shorten,
    ],
    output: {
      dir: 'dist',
      preserveModules: true,
      preserveModulesRoot: 'src',
    },
  },
  {
    input: 'dist/index.js',
    plugins: [
      nodeResolve({ browser: true }),
      terser({ ecma: 2022, module: true, compress: { passes: 3, unsafe_arrows: true } }),
    ],
    output: { file: 'dist/appkit-elements.min.js' },
  },
];
