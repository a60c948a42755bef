// Builds dist/: a readable module for each source file, one minified file of all the elements, and the command.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';

// The dictionaries stay, since they are slow to build and know when they are stale.
for (const name of existsSync('dist') ? readdirSync('dist') : []) {
  if (name !== 'dictionaries') rmSync(`dist/${name}`, { recursive: true });
}

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.build.json'], { stdio: 'inherit' });

await build({
  entryPoints: ['dist/index.js'],
  outfile: 'dist/appkit-elements.min.js',
  bundle: true,
  minify: true,
  keepNames: true,
  sourcemap: true,
  format: 'esm',
  target: 'es2022',
});

await build({
  entryPoints: ['cli/main.ts'],
  outfile: 'dist/cli.js',
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
});
