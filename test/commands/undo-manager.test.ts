import { expect } from '@open-wc/testing';
import { addResponder, UndoManager } from '../../src/index.js';
import { click, Mod, press } from '../support/input.js';
import { BAR, choose, render } from '../support/page.js';

function counter() {
  const manager = new UndoManager();
  const model = { value: 0 };
  const set = (value) => {
    const old = model.value;
    manager.registerUndo(() => set(old));
    manager.setActionName('Move');
    model.value = value;
  };
  return { manager, model, set };
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

describe('an undo manager', () => {
  it('makes one step of a task, and the redo of what undoing registers', async () => {
    const { manager, model, set } = counter();
    set(1);
    await Promise.resolve();
    set(2);
    await nextTask();
    set(3);
    const values = ['undo', 'undo', 'undo', 'redo', 'redo'].map(
      (way) => (manager[way](), model.value),
    );
    expect([values, manager.canUndo, manager.canRedo]).to.eql([[2, 0, 0, 2, 3], true, false]);
  });

  it('makes one step of a group, across tasks, and drops the redo for a new step', async () => {
    const { manager, model, set } = counter();
    manager.beginUndoGrouping();
    set(1);
    await nextTask();
    set(2);
    expect(() => manager.undo()).to.throw(DOMException, 'group');
    manager.endUndoGrouping();
    manager.undo();
    expect([model.value, manager.canRedo]).to.eql([0, true]);
    set(5);
    expect(manager.canRedo).to.be.false;
    expect(() => manager.endUndoGrouping()).to.throw(DOMException, 'beginUndoGrouping');
  });

  it('keeps as many levels as it is told to, and can be emptied', async () => {
    const { manager, model, set } = counter();
    manager.levelsOfUndo = 2;
    for (const value of [1, 2, 3]) await nextTask(set(value));
    while (manager.canUndo) manager.undo();
    expect(model.value).to.equal(1);
    manager.removeAllActions();
    expect(manager.canRedo).to.be.false;
    expect(() => (manager.levelsOfUndo = -1)).to.throw(RangeError, '-1');
    expect(() => manager.registerUndo('x')).to.throw(TypeError, 'function');
  });

  it('is a responder that names its step, with a step for each key', async () => {
    const { canvas, edit, undo, redo, editMenu } = await render(
      `${BAR}<canvas id="canvas" tabindex="0">`,
    );
    const { manager, model, set } = counter();
    addResponder(canvas, manager);
    canvas.onkeydown = ({ key }) => void (key === 'a' && set(model.value + 1));
    await click(canvas);
    await press('a', 'a', `${Mod}+z`);
    const state = () => (
      editMenu.validateItems(),
      [model.value, undo.label, undo.isEnabled, redo.label]
    );
    expect(state()).to.eql([1, 'Undo Move', true, 'Redo Move']);
    await choose(edit, undo);
    expect(state()).to.eql([0, 'Undo', false, 'Redo Move']);
  });
});
