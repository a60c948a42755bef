import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist/', 'site/', '**/.angular/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ['**/*.vue'], extends: [vue.configs['flat/essential']] },
  { files: ['**/*.svelte'], extends: [svelte.configs.recommended] },
  { files: ['**/*.{vue,svelte}'], languageOptions: { parserOptions: { parser: ts.parser } } },
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**', 'demo/**', 'angular/**'].map((folder) => `${folder}/*.ts`),
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-properties': ['error', { property: 'innerHTML', message: 'Text stays text.' }],
    },
  },
  {
    // Chai's assertions, such as `.to.be.true`, are expressions.
    files: ['test/**'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
