// What a user does with the small app that every example implements.
import assert from 'node:assert/strict';
import { press } from '../../support/browser.js';
import { eventually, expectAll, expectText } from './site.js';

const FOLDERS = '#folders';
const PULL_DOWN = 'ns-menu[for=go]';
const OPENERS = { [FOLDERS]: 'ns-menu-item[label=Folders]', [PULL_DOWN]: '#go' };
const SEGMENTS = '#main ns-segment';
const POP_UP = '#main ns-pop-up-button';

const CHANGES = [
  ['#add', ['Inbox', 'Drafts', 'Archive']],
  ['#reverse', ['Archive', 'Drafts', 'Inbox']],
  ['#remove', ['Drafts', 'Inbox']],
];

const expectOpen = (page, menu, isOpen) => expectAll(page, menu, 'isOpen', [isOpen]);

async function openMenu(page, menu) {
  await page.click(OPENERS[menu]);
  await expectOpen(page, menu, true);
}

/** Waits until an open menu has these rows on screen, from the top down. */
function expectRows(page, menu, labels) {
  const read = ({ itemArray }) =>
    itemArray
      .filter((item) => item.offsetHeight > 0)
      .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
      .map(({ label }) => label);
  return eventually(page, () => page.$eval(menu, read), labels);
}

async function expectFolder(page, name) {
  await expectText(page, '#folder', name);
  await expectAll(page, `${SEGMENTS}[aria-checked=true]`, 'label', [name]);
  await expectText(page, `${POP_UP} >>> button > [part=label]`, name);
}

async function expectDrawer(page, isOpen) {
  await expectAll(page, 'ns-drawer', 'state', [isOpen ? 'open' : 'closed']);
  await expectAll(page, '#details', 'checked', [isOpen]);
}

const menuScenarios = (name, menu) => ({
  async [`${name} works from the start`](page) {
    await openMenu(page, menu);
    await expectRows(page, menu, ['Inbox', 'Drafts']);
    await press(page, 'End', 'Enter');
    await expectFolder(page, 'Drafts');
  },

  async [`${name} follows the list while closed`](page) {
    for (const [button, labels] of CHANGES) {
      await page.click(button);
      await openMenu(page, menu);
      await expectRows(page, menu, labels);
      await press(page, 'Escape');
      await expectOpen(page, menu, false);
    }
    await openMenu(page, menu);
    await (
      await page.evaluateHandle((at) => document.querySelector(at).itemArray[0], menu)
    ).click();
    await expectFolder(page, 'Drafts');
  },

  async [`${name} follows the list while open`](page) {
    await openMenu(page, menu);
    for (const [button, labels] of CHANGES) {
      // A real click would close the menu, so this stands for news from a server.
      await page.$eval(button, (element) => element.click());
      await expectRows(page, menu, labels);
      await expectOpen(page, menu, true);
    }
    await press(page, 'Home', 'Enter');
    await expectFolder(page, 'Drafts');
  },
});

const SCENARIOS = {
  ...menuScenarios('a menu of elements', FOLDERS),
  ...menuScenarios('a menu of data', PULL_DOWN),

  async 'the editor answers Save while it has focus and changes'(page) {
    const chooseSave = async (isEnabled) => {
      await page.click('ns-menu-item[label=File]');
      await expectOpen(page, 'ns-menu-item[label=File] > ns-menu', true);
      await expectAll(page, '[action=save]', 'isEnabled', [isEnabled]);
      await (isEnabled ? page.click('[action=save]') : press(page, 'Escape', 'Escape'));
    };
    await page.click('#note');
    await chooseSave(false);
    await page.type('#note', '1');
    await expectText(page, '#draft', '1');
    await press(page, 'Mod+s');
    await expectText(page, '#saved', '1');
    await page.keyboard.type('2');
    await page.click('#archive');
    await chooseSave(false);
    await page.click('#note');
    await chooseSave(true);
    await expectText(page, '#saved', '12');
  },

  async 'the segmented control is bound both ways'(page) {
    await page.click(`${SEGMENTS}[label=Drafts]`);
    await expectFolder(page, 'Drafts');
    await press(page, 'ArrowLeft');
    await expectFolder(page, 'Inbox');
    await page.click('#add');
    await expectAll(page, SEGMENTS, 'label', ['Inbox', 'Drafts', 'Archive']);
    await page.click('#archive');
    await expectFolder(page, 'Archive');
  },

  async 'the pop-up button is bound both ways'(page) {
    await page.click(POP_UP);
    await expectAll(page, `${POP_UP} >>> [part=button]`, 'ariaExpanded', ['true']);
    await press(page, 'ArrowDown', 'Enter');
    await expectFolder(page, 'Drafts');
    await page.click('#add');
    await page.click('#archive');
    await expectFolder(page, 'Archive');
    await page.type(`${POP_UP} >>> button`, 'i');
    await expectFolder(page, 'Inbox');
  },

  async 'a value waits for its segment, and stays with it'(page) {
    await page.click('#archive');
    await expectAll(page, SEGMENTS, 'selected', [false, false]);
    for (const [button, labels] of CHANGES.slice(0, 2)) {
      await page.click(button);
      await expectAll(page, SEGMENTS, 'label', labels);
      await expectFolder(page, 'Archive');
    }
  },

  async 'the drawer is bound both ways'(page) {
    await expectDrawer(page, false);
    const toggle = '[action=toggleDrawer]';
    for (const [opener, closer] of [
      ['#details', toggle],
      [toggle, '#details'],
    ]) {
      await page.click(opener);
      await expectDrawer(page, true);
      await page.click(closer);
      await expectDrawer(page, false);
    }
  },

  async 'a commit reaches the bound field, and survives a render'(page) {
    await page.type('#note', 'gks');
    await expectAll(page, 'ns-input-client', 'composedString', ['한']);
    await expectText(page, '#draft', '');
    await page.keyboard.type('rmf ');
    await expectText(page, '#draft', '한글 ');
    await press(page, 'Mod+s');
    await expectText(page, '#saved', '한글 ');
    await page.click('#add');
    await expectText(page, '#count', '3 folders');
    await expectAll(page, '#note', 'value', ['한글 ']);
  },
};

/** Runs each scenario on a freshly loaded app, which must log no warning. */
export async function drive(t, { page, warnings }, load) {
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    await t.test(name, async () => {
      warnings.length = 0;
      await load();
      await expectFolder(page, 'Inbox');
      await scenario(page);
      assert.deepEqual(warnings, []);
    });
  }
}
