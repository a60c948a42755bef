// Writes the template typings and the editor data into dist, from custom-elements.json.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { elementsOf } from './manifest/analyze.js';
import { customData } from './typings/custom-data.js';
import { react, svelte, vue } from './typings/frameworks.js';

const elements = elementsOf(JSON.parse(readFileSync('custom-elements.json', 'utf8')));

mkdirSync('dist/types', { recursive: true });
for (const [name, typings] of Object.entries({ react, svelte, vue })) {
  writeFileSync(`dist/types/${name}.d.ts`, typings(elements));
}
writeFileSync('dist/html-custom-data.json', `${JSON.stringify(customData(elements), null, 2)}\n`);
