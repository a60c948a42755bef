import type { Size } from '../dom/placement.js';
import { flag, keyword, length, reflect, text } from '../dom/reflect.js';
import { warn } from '../dom/report.js';
import { TemplatedElement } from '../dom/templated-element.js';
import { EDGES } from './geometry.js';
import { size } from './size.js';
import type { DrawerDelegate, DrawerEdge, DrawerPlacement } from './types.js';

/** A drawer's settings, apart from its behaviour. */
export abstract class NSDrawerBase extends TemplatedElement {
  /** Whether the drawer is open or opening. */
  @reflect(flag) open!: boolean;

  /** Names the drawer for screen readers. */
  @reflect(text) label!: string;

  /** The id of the parent window. */
  @reflect(text, 'for') htmlFor!: string;

  /** The edge to open on, if there is room. */
  @reflect(keyword(...EDGES)) preferredEdge!: DrawerEdge;

  /** Whether the drawer comes out beside its parent, covers it, or takes room from it. */
  @reflect(keyword('auto', 'outside', 'overlay', 'push')) placement!: DrawerPlacement;

  /** Adds a backdrop, and makes the rest of the page inert. */
  @reflect(flag) modal!: boolean;

  /** Shows a tab while closed, by which the drawer can be pulled out. */
  @reflect(flag) grip!: boolean;

  /** The depth: `width` on a side, `height` on the top or bottom. The default is 240. */
  @reflect(size(240)) contentSize!: Size;

  /** The least depth. */
  @reflect(size(0)) minContentSize!: Size;

  /** The most depth. The parent's own size is a limit too. */
  @reflect(size(Infinity)) maxContentSize!: Size;

  /** The gap from the parent's top or left end. */
  @reflect(length(0)) leadingOffset!: number;

  /** The gap to the parent's bottom or right end. */
  @reflect(length(0)) trailingOffset!: number;

  /** An object that is asked and told about opening, closing and resizing. */
  declare delegate: DrawerDelegate | null;

  #limitsProblem = '';

  constructor() {
    super();
    this.delegate ??= null;
  }

  /** The first child element. Setting it replaces all the content. */
  get contentView(): Element | null {
    return this.firstElementChild;
  }
  set contentView(view: Element | null) {
    this.replaceChildren(...(view ? [view] : []));
  }

  /** @internal The limits are checked here, since they may be set one after the other. */
  protected override updated(): void {
    const { minContentSize: min, maxContentSize: max } = this;
    const key = (['width', 'height'] as const).find((each) => min[each] > max[each]);
    const problem = key ? `minimum ${key}, ${min[key]}, is above its maximum, ${max[key]}` : '';
    if (problem && problem !== this.#limitsProblem)
      warn(`A drawer's ${problem}. The minimum wins.`);
    this.#limitsProblem = problem;
  }
}
