import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { readFileSync, rmSync } from 'node:fs';
import esbuild from 'rollup-plugin-esbuild';
import { compactStyles } from './scripts/compact-styles.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports)
  .map((entry) => entry.default)
  .filter((file) => file?.endsWith('/index.js'))
  .map((file) => file.replace('./dist/', 'src/').replace(/js$/, 'ts'));

const clean = { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

export default [
  {
    input: entries,
    external: /^lit/,
    plugins: [clean, esbuild(), compactStyles()],
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src' },
  },
  {
    input: 'src/index.ts',
    plugins: [nodeResolve({ browser: true }), esbuild(), compactStyles(), terser()],
    output: { file: 'dist/appkit-elements.min.js' },
  },
];
