import { chromeLauncher } from '@web/test-runner-chrome';
import { existsSync, readdirSync } from 'node:fs';
import { chromiumOptions, findProgram } from '../find-browser.js';

export function required(path, name, packages) {
  if (path) return path;
  throw new Error(`${name} was not found. On Debian: apt-get install ${packages}`);
}

function miniBrowser() {
  const folders = ['/usr/lib', '/usr/libexec']
    .filter(existsSync)
    .flatMap((root) => [root, ...readdirSync(root).map((name) => `${root}/${name}`)]);
  return findProgram(
    ...folders.flatMap((folder) =>
      ['4.1', '4.0'].map((api) => `${folder}/webkit2gtk-${api}/MiniBrowser`),
    ),
  );
}

/** The test runner's launcher for each engine. */
export const ENGINES = {
  chromium: async () => chromeLauncher({ launchOptions: await chromiumOptions() }),

  firefox() {
    const path = findProgram(
      'firefox-esr',
      'firefox',
      '/Applications/Firefox.app/Contents/MacOS/firefox',
    );
    const launchOptions = {
      browser: 'firefox',
      executablePath: required(path, 'Firefox', 'firefox-esr'),
      extraPrefsFirefox: {
        // Lets Paste read the clipboard without the prompt that no test can answer.
        'dom.events.testing.asyncClipboard': true,
        // Let a page take focus with window.focus().
        'dom.disable_window_flip': false,
        'focusmanager.testmode': true,
      },
    };
    // One tab serves for all files, so that no other takes focus from it.
    return chromeLauncher({
      launchOptions,
      createPage: async ({ context }) => (await context.pages())[0],
    });
  },

  async webkit() {
    const { webdriverLauncher } = await import('@web/test-runner-webdriver');
    return webdriverLauncher({
      hostname: '127.0.0.1',
      port: Number(process.env.WEBDRIVER_PORT),
      capabilities: {
        browserName: 'MiniBrowser',
        'wdio:enforceWebDriverClassic': true,
        'webkitgtk:browserOptions': {
          binary: required(miniBrowser(), 'MiniBrowser', 'webkit2gtk-driver'),
          args: ['--automation'],
        },
      },
    });
  },
};
