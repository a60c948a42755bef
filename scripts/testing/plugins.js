/** WebDriver's characters for the named keys. */
const WEBDRIVER_KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  Space: ' ',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
  Meta: '\ue03d',
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, at) => [`F${at + 1}`, String.fromCharCode(0xe031 + at)]),
  ),
};

/** Holds and releases keys, which the runner's own command cannot do through WebDriver. */
export const keysPlugin = {
  name: 'keys',
  async executeCommand({ command, payload, session: { browser, id } }) {
    if (command !== 'keys') return undefined;
    if (browser.type === 'webdriver') {
      const actions = payload.map(([way, key]) => ({
        type: way === 'down' ? 'keyDown' : 'keyUp',
        value: WEBDRIVER_KEYS[key] ?? key,
      }));
      await browser.driver.performActions([{ type: 'key', id: 'keyboard', actions }]);
    } else {
      for (const [way, key] of payload)
        await browser.getPage(id).keyboard[way](key === 'Space' ? ' ' : key);
    }
    return true;
  },
};

const clients = new WeakMap();

/** Lets a test reach the DevTools protocol, for touch, pens, layouts and system input methods. */
export const devtoolsPlugin = {
  name: 'devtools',
  async executeCommand({ command, payload, session }) {
    if (command !== 'devtools') return undefined;
    const page = session.browser.getPage(session.id);
    if (!clients.has(page)) clients.set(page, await page.createCDPSession());
    return (await clients.get(page).send(payload.method, payload.params)) ?? {};
  },
};

/** Lets a test read a setting from the environment, such as how long a random run is to be. */
export const settingsPlugin = {
  name: 'settings',
  executeCommand: ({ command, payload }) =>
    command === 'setting' ? { value: process.env[`RANDOM_${payload}`] } : undefined,
};

/** Tests name the source's entries, and get the built ones: what is tested is what ships. */
export const builtEntriesPlugin = {
  name: 'built-entries',
  resolveImport: ({ source, context }) =>
    context.path.startsWith('/test/') && /\/src\/(.*\/)?index\.js$/.test(source)
      ? source.replace('/src/', '/dist/')
      : undefined,
};
