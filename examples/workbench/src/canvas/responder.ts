import type { ValidatedItem } from 'appkit-elements/responder';
import { say } from '../status-bar';
import type { Drawing } from './drawing';
import { FILLS, moved, parse, serialize, type Shape } from './shapes';

const offset = (shapes: readonly Shape[]) => shapes.map((shape) => moved(shape, 12, 12));

function refused(cause: unknown): never {
  say('The browser keeps the clipboard from menus. Use the keys instead.');
  throw cause;
}

/** Each public method is an action, found by its name. */
export class CanvasResponder {
  constructor(private readonly drawing: Drawing) {}

  // A key press brings the clipboard with it. From a menu, the browser has to be asked.
  async copy(_sender: unknown, clipboardData?: DataTransfer) {
    const text = serialize(this.drawing.selected);
    if (clipboardData) clipboardData.setData('text/plain', text);
    else await navigator.clipboard.writeText(text).catch(refused);
  }

  async cut(sender: unknown, clipboardData?: DataTransfer) {
    await this.copy(sender, clipboardData);
    this.drawing.edit('Cut', this.drawing.unselected, []);
  }

  async paste(_sender: unknown, clipboardData?: DataTransfer) {
    const text =
      clipboardData?.getData('text/plain') ?? (await navigator.clipboard.readText().catch(refused));
    const shapes = parse(text);
    if (shapes.length) this.drawing.add('Paste', offset(shapes));
    else say('There are no shapes on the clipboard');
  }

  duplicate() {
    this.drawing.add('Duplicate', offset(this.drawing.selected));
  }

  delete() {
    this.drawing.edit('Delete', this.drawing.unselected, []);
  }

  selectAll() {
    this.drawing.select(this.drawing.shapes);
  }

  addRectangle() {
    this.#add('rectangle');
  }

  addEllipse() {
    this.#add('ellipse');
  }

  addTriangle() {
    this.#add('triangle');
  }

  setFill({ tag }: { tag: number }) {
    this.drawing.checkpoint('Fill');
    this.drawing.updateSelected((shape) => ({ ...shape, fill: FILLS[tag]?.name ?? shape.fill }));
  }

  bringToFront() {
    this.drawing.edit('Bring to Front', [...this.drawing.unselected, ...this.drawing.selected]);
  }

  sendToBack() {
    this.drawing.edit('Send to Back', [...this.drawing.selected, ...this.drawing.unselected]);
  }

  validateUserInterfaceItem(item: ValidatedItem): boolean {
    const { shapes, selected } = this.drawing;
    switch (item.action) {
      case 'setFill': {
        const { length } = selected.filter(({ fill }) => fill === FILLS[item.tag]?.name);
        item.state = length === 0 ? 'off' : length === selected.length ? 'on' : 'mixed';
        return selected.length > 0;
      }
      case 'selectAll':
        return shapes.length > 0;
      case 'paste':
      case 'addRectangle':
      case 'addEllipse':
      case 'addTriangle':
        return true;
      default:
        return selected.length > 0;
    }
  }

  #add(kind: Shape['kind']) {
    this.drawing.add('Add Shape', [{ kind, x: 128, y: 92, width: 64, height: 64, fill: 'Violet' }]);
  }
}
