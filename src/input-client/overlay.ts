import { hideFloating, moveFloating, showFloating, whenGone } from '../dom/float.js';
import { followBox } from '../dom/follow-box.js';
import { imposeStyle } from '../dom/imposed-style.js';
import { type Box, clamp, place, rectOf, scaleOf, unzoomed, zoomOf } from '../dom/placement.js';
import { selectionIn } from '../dom/text-field.js';
import { closest, isRtl, languageOf } from '../dom/tree.js';
import { textColor } from '../theme/tokens.js';
import { showsOwnValue } from './field.js';

/** The styles that decide where a field's characters fall, and how they look. */
const TEXT_STYLES =
  'font-family font-size font-style font-weight font-stretch font-variant font-feature-settings line-height letter-spacing word-spacing word-break tab-size text-align text-indent text-transform direction color'.split(
    ' ',
  );

/** Where the caret is in editable content. On an empty line it has no box, and the line stands in. */
function caretBox(field: HTMLElement): [Box, Element] {
  const range = selectionIn(field);
  const node = range?.startContainer ?? field;
  const around = node instanceof Element ? node : node.parentElement!;
  const box = range?.getClientRects?.()[0];
  if (box) return [unzoomed(box, around), around];
  const line = node.childNodes[range?.startOffset ?? 0];
  const { x, y, width } = rectOf(line instanceof Element ? line : around);
  const { paddingLeft, paddingTop, fontSize, lineHeight } = getComputedStyle(
    line instanceof Element ? line : around,
  );
  const height = parseFloat(lineHeight) || 1.2 * parseFloat(fontSize);
  return [
    {
      x: isRtl(around) ? x + width : x + parseFloat(paddingLeft),
      y: y + parseFloat(paddingTop),
      width: 0,
      height,
    },
    around,
  ];
}

/** An editor that draws its own text keeps a tiny field at its caret, inside the box that the user sees. */
const visibleEditor = (field: HTMLElement): Element =>
  field.isContentEditable ? field : (closest(field, (each) => each.clientWidth > 60) ?? field);

/**
 * Keeps marked text and candidates at a field's caret. A text control's own text is made invisible
 * and drawn again around the marked text, so that what follows the caret moves along.
 */
export class Overlay {
  readonly #root: ParentNode;
  readonly #field: HTMLElement;
  readonly #stops: (() => void)[];

  /** `gone` is called if the field leaves the screen. */
  constructor(root: ParentNode, field: HTMLElement, gone: () => void) {
    this.#root = root;
    this.#field = field;
    const { mirror } = this;
    const isControl = showsOwnValue(field);
    const style = getComputedStyle(isControl ? field : caretBox(field)[1]);
    const names = isControl ? [...TEXT_STYLES, 'padding'] : TEXT_STYLES;
    mirror.style.cssText = names.map((name) => `${name}:${style.getPropertyValue(name)}`).join(';');
    // The language picks among the forms that Chinese and Japanese share.
    mirror.lang = this.#candidates.lang = languageOf(field);
    mirror.className = !isControl
      ? 'loose'
      : field.matches('input')
        ? 'line'
        : field.matches('[wrap=off]')
          ? 'unwrapped'
          : '';
    // Such a field's colour need not be one that can be read.
    if (!isControl && !field.isContentEditable) mirror.style.color = textColor.cssText;
    showFloating(mirror);
    // Unlike `color`, the fill reaches the placeholder too.
    const fill = isControl && { '-webkit-text-fill-color': 'transparent' };
    this.#stops = [
      imposeStyle(field, { 'caret-color': 'transparent', ...fill }),
      followBox(field, () => this.position()),
      whenGone(visibleEditor(field), gone),
    ];
  }

  get mirror(): HTMLElement {
    return this.#root.querySelector('[aria-hidden]')!;
  }

  get #candidates(): HTMLElement {
    return this.#root.querySelector('[part=candidates]')!;
  }

  position(): void {
    const { mirror } = this;
    const field = this.#field;
    const caret = mirror.querySelector('.caret')!;
    const scale = scaleOf(field);
    const zoom = zoomOf(mirror);
    mirror.style.scale = `${scale / zoom}`;
    if (showsOwnValue(field)) {
      const { x, y } = rectOf(field);
      moveFloating(mirror, { x: x + field.clientLeft * scale, y: y + field.clientTop * scale });
      mirror.style.width = `${field.clientWidth}px`;
      mirror.style.height = `${field.clientHeight}px`;
      mirror.scrollTo?.(field.scrollLeft, field.scrollTop);
      const [inner, outer] = [caret, mirror].map((each) => rectOf(each)) as [DOMRect, DOMRect];
      mirror.scrollBy?.(
        inner.x - clamp(inner.x, outer.x, outer.right - 4),
        inner.y - clamp(inner.y, outer.y, outer.bottom - inner.height),
      );
    } else {
      const [{ x, y, height }] = caretBox(field);
      const around = visibleEditor(field);
      const box = rectOf(around);
      mirror.style.maxWidth = `${around.clientWidth - 2}px`;
      const { width: markedWidth, height: markedHeight } = rectOf(mirror);
      const left = clamp(
        isRtl(mirror) ? x - markedWidth : x,
        box.x + 2,
        box.right - 2 - markedWidth,
      );
      moveFloating(mirror, { x: left, y: y + Math.max(-4, (height - markedHeight) / 2) });
    }

    const candidates = this.#candidates;
    if (candidates.querySelector('[role=option]')) showFloating(candidates);
    else hideFloating(candidates);
    const clause = mirror.querySelector('[part~=active]') ?? mirror.querySelector('[part=marked]')!;
    const { x, y, width, height } = unzoomed(
      [...clause.getClientRects()].at(-1) ?? caret.getBoundingClientRect(),
      clause,
    );
    const spot = place(
      { width: candidates.offsetWidth * zoom, height: candidates.scrollHeight * zoom },
      { x: x - 24, y: y - 4, width, height: height + 8 },
      'below',
      isRtl(field),
    );
    candidates.style.maxHeight = `${spot.maxHeight / zoom}px`;
    candidates.querySelector('[part~=highlighted]')?.scrollIntoView?.({ block: 'nearest' });
    moveFloating(candidates, { x: Math.round(spot.x), y: Math.round(spot.y) });
  }

  remove(): void {
    for (const stop of this.#stops) stop();
    hideFloating(this.mirror);
    hideFloating(this.#candidates);
  }
}
