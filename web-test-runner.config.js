import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { chromiumOptions } from './scripts/find-browser.js';

/** Lets a test reach the DevTools protocol, for touch, pens, layouts and system input methods. */
const devtoolsPlugin = () => {
  const clients = new WeakMap();
  return {
    name: 'devtools',
    async executeCommand({ command, payload, session }) {
      if (command !== 'devtools') return undefined;
      const page = session.browser.getPage(session.id);
      if (!clients.has(page)) clients.set(page, await page.createCDPSession());
      return (await clients.get(page).send(payload.method, payload.params)) ?? {};
    },
  };
};

/** Tests name the source's entries, and get the built ones: what is tested is what ships. */
const builtEntries = {
  name: 'built-entries',
  resolveImport: ({ source, context }) =>
    context.path.startsWith('/test/') && /\/src\/(.*\/)?index\.js$/.test(source)
      ? source.replace('/src/', '/dist/')
      : undefined,
};

export default {
  files: 'test/**/*.test.ts',
  hostname: '127.0.0.1',
  // Lit's production build: it is what users ship, and it logs no banner.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Real focus belongs to one page at a time.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: await chromiumOptions() })],
  plugins: [
    builtEntries,
    esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json', target: 'es2022' }),
    devtoolsPlugin(),
  ],
  testFramework: { config: { timeout: 20_000 } },
  testsFinishTimeout: 600_000,
};
