import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { compactStyles } from './scripts/compact-styles.js';
import { internalNames } from './scripts/internal-names.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports)
  .map((entry) => entry.default)
  .filter((file) => file?.endsWith('/index.js'))
  .map((file) => file.replace('./dist/', 'src/').replace(/js$/, 'ts'));

/** Users' minifiers cannot tell which members are ours alone, so those are shortened here. */
const names = internalNames();
const shorten = terser({
  ecma: 2022,
  module: true,
  compress: { passes: 2 },
  keep_classnames: /^NS/,
  mangle: { properties: { regex: new RegExp(`^(${names.join('|')})$`), builtins: true } },
  // One table for all modules. The prefix keeps the names clear of a subclass's own.
  nameCache: {
    props: {
      props: Object.fromEntries(names.map((name, at) => [`$${name}`, `_${at.toString(36)}`])),
    },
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
    plugins: [clean, typescript({ tsconfig: 'tsconfig.build.json' }), compactStyles(), shorten],
    output: {
      dir: 'dist',
      preserveModules: true,
      preserveModulesRoot: 'src',
      // npm leaves any node_modules folder out of a package.
      entryFileNames: ({ name }) => (name.includes('tslib') ? 'dom/decorate.js' : '[name].js'),
    },
  },
  {
    input: 'dist/index.js',
    plugins: [
      nodeResolve({ browser: true }),
      terser({ ecma: 2022, module: true, compress: { passes: 2 } }),
    ],
    output: { file: 'dist/appkit-elements.min.js' },
  },
];
