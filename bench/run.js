// npm run bench -- [suite …] [--rounds 9] [--lumino-only]
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { startHarness } from './harness.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '9' }, 'lumino-only': { type: 'boolean' } },
});
const all = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace('.js', ''));
const unknown = positionals.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no suite "${unknown}". Choose from ${all.join(', ')}.`);

const harness = await startHarness();
console.log(`${harness.version}, ${cpus().length} cores of ${cpus()[0].model}`);
try {
  for (const name of positionals.length ? positionals : all) {
    const { run } = await import(`./suites/${name}.js`);
    await run(harness, { rounds: Number(values.rounds), luminoOnly: values['lumino-only'] });
  }
} finally {
  await harness.stop();
}
