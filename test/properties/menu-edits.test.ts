import { expect } from '@open-wc/testing';
import { labels, render, shownLabels } from '../support/page.js';
import '../../src/index.js';
import { check, fc } from '../support/check.js';

const edit = fc.record({
  kind: fc.constantFrom(
    'insert',
    'remove',
    'rename',
    'insertNode',
    'removeNode',
    'moveNode',
    'wait',
  ),
  a: fc.nat(),
  b: fc.nat(),
});

describe('random edits of a menu', () => {
  for (const form of ['markup', 'items']) {
    it(`keep ${form} equal to a plain array, and so do their events when replayed`, () =>
      check(
        fc.tuple(fc.boolean(), fc.array(edit, { maxLength: 25 })),
        60,
        async ([isOpen, edits]) => {
          const model = ['a', 'b', 'c'];
          const children =
            form === 'markup'
              ? model.map((label) => `<ns-menu-item label="${label}"></ns-menu-item>`)
              : [];
          const { menu, root } = await render(`<ns-menu id="menu">${children.join('')}</ns-menu>`);
          if (form === 'items') menu.items = model.map((label) => ({ label }));
          if (isOpen) menu.popUp({ x: 0, y: 0, highlight: 'first' });

          // An event gives only an index, so what it adds or changes is unknown until the end.
          const replayed = [...model];
          menu.addEventListener('ns-menu-did-add-item', ({ detail }) =>
            replayed.splice(detail.index, 0, null),
          );
          menu.addEventListener('ns-menu-did-remove-item', ({ detail }) =>
            replayed.splice(detail.index, 1),
          );
          menu.addEventListener(
            'ns-menu-did-change-item',
            ({ detail }) => (replayed[detail.index] = null),
          );

          for (const [step, { kind, a, b }] of edits.entries()) {
            const label = `new ${step}`;
            const [at, gap] = [a % model.length, b % (model.length + 1)];
            const node = (index) => menu.children[index] ?? null;
            if (kind === 'wait') await menu.updateComplete;
            // Among `items`, the order of the children means nothing.
            else if (kind.endsWith('Node') && form === 'items') continue;
            else if (kind.startsWith('insert')) {
              if (kind === 'insert') menu.insertItemWithTitle(label, null, '', gap);
              else
                menu.insertBefore(
                  Object.assign(document.createElement('ns-menu-item'), { label }),
                  node(gap),
                );
              model.splice(gap, 0, label);
            } else if (!model.length) continue;
            else if (kind === 'rename') menu.itemAtIndex(at).label = model[at] = label;
            else {
              const item = node(at);
              const [moved] = model.splice(at, 1);
              if (kind === 'remove') menu.removeItemAtIndex(at);
              else item.remove();
              if (kind !== 'moveNode') continue;
              menu.insertBefore(item, node(gap));
              model.splice(gap, 0, moved);
            }
          }
          expect(labels(menu)).to.eql(model);
          expect(replayed.map((label, index) => label ?? model[index])).to.eql(model);
          await menu.updateComplete;
          if (isOpen) expect(shownLabels(menu)).to.eql(model);
          root.replaceChildren();
        },
      ));
  }
});
