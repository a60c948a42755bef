// Serves examples/workbench on the packed package. It must run in a clone with nothing installed.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { installExample, installLocked, npm } from './install.js';

console.log('Installing the build tools…');
// Packing builds the package, so the install need not.
installLocked('.', '--ignore-scripts');

console.log('Building and packing the package…');
npm('.', 'pack');

console.log('Installing it in the workbench…');
const root = installExample('workbench');

const { createServer } = await import(pathToFileURL(createRequire(`${root}/`).resolve('vite')));
const server = await createServer({
  root,
  server: { host: '127.0.0.1' },
  // Vite's cache cannot tell this tarball from the last one.
  optimizeDeps: { force: true },
  logLevel: 'warn',
});
await server.listen();
console.log(`The workbench is at ${server.resolvedUrls.local[0]}`);
