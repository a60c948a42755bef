import { expect, nextFrame } from '@open-wc/testing';
import { isOnScreen, partOf, until } from '../support/page.js';
import { setUp } from '../drawer/set-up.js';
import { check, fc } from '../support/check.js';

const COMMANDS = {
  show: ({ drawer }) => drawer.show(),
  close: ({ drawer }) => drawer.close(),
  toggle: ({ drawer }) => drawer.toggle(),
  edge: ({ drawer }) => drawer.openOnEdge('right'),
  hide: ({ parent }) => (parent.hidden = !parent.hidden),
  move: ({ drawer, root }) => root.append(drawer),
  modal: ({ drawer }) => (drawer.modal = !drawer.modal),
  push: ({ drawer }) => (drawer.placement = 'push'),
  frame: () => nextFrame(),
};

describe('random commands to a drawer', () => {
  it('end where the last one said, with truthful events', () =>
    check(
      fc.array(fc.constantFrom(...Object.keys(COMMANDS)), { maxLength: 12 }),
      40,
      async (commands) => {
        const page = await setUp();
        const { drawer, log, inner, parent, root } = page;
        let isOpen = false;
        for (const command of commands) {
          isOpen =
            { show: true, edge: true, close: false, toggle: drawer.state !== 'open' }[command] ??
            isOpen;
          await COMMANDS[command](page);
        }
        await drawer.updateComplete;
        for (const animation of partOf(drawer, 'panel').getAnimations()) animation.finish();
        await until(
          () =>
            drawer.state === (isOpen ? 'open' : 'closed') &&
            isOnScreen(inner) === (isOpen && !parent.hidden),
        );
        const told = log.filter((step) => !step.startsWith('should'));
        expect(told.map((step) => `${step} `).join('')).to.match(
          /^(will-open (did-open )?will-close (did-close )?)*(will-open did-open )?$/,
        );
        expect(told.at(-1) ?? 'did-close').to.equal(isOpen ? 'did-open' : 'did-close');
        root.replaceChildren();
      },
    ));
});
