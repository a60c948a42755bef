// npm run bench -- [suite …] [file …] [--rounds 9] [--lumino-only] [--dictionaries DIR]
import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { startHarness } from './harness.js';
import { readSentences } from './sentences.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '9' },
    'lumino-only': { type: 'boolean' },
    dictionaries: { type: 'string' },
  },
});
// npm runs scripts in the package's folder, and not where they were asked for.
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? '.', path);
const all = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace('.js', ''));
const suites = new Set(positionals.length ? positionals.filter((it) => all.includes(it)) : all);
const files = positionals.filter((name) => !all.includes(name)).map(fromCaller);
const unknown = files.find((path) => !existsSync(path));
if (unknown) throw new Error(`${unknown} is no file, and no suite. Those are ${all.join(', ')}.`);
if (files.length) suites.add('accuracy');

const options = {
  rounds: Number(values.rounds),
  luminoOnly: values['lumino-only'],
  sets: files.map(readSentences),
  dictionaries: values.dictionaries && fromCaller(values.dictionaries),
};
const harness = await startHarness(options.dictionaries);
console.log(`${harness.version}, ${cpus().length} cores of ${cpus()[0].model}`);
try {
  for (const name of suites) {
    const { run } = await import(`./suites/${name}.js`);
    await run(harness, options);
  }
} finally {
  await harness.stop();
}
