import { kindOf } from './kind.js';
import { elementById, isElement } from './tree.js';

const textOf = (element: Element): string =>
  element.getAttribute('aria-label') ??
  element.getAttribute('alt') ??
  [...element.childNodes]
    .map((node) => {
      if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? node.textContent : '';
      return node.matches('[hidden], [aria-hidden=true], [popover], ns-menu, option') ||
        kindOf(node) === 'ns-menu'
        ? ''
        : textOf(node);
    })
    .join('');

/** The elements that an attribute such as `aria-labelledby` names. */
export const referencesOf = (element: Element, attribute: string): Element[] =>
  (element.getAttribute(attribute)?.split(/\s+/) ?? []).flatMap(
    (id) => (id && elementById(element, id)) || [],
  );

/** What a screen reader calls a control, by the usual sources in their order. */
export function accessibleNameOf(control: Element): string {
  const { label, labels, title } = control as Partial<HTMLOptionElement & HTMLButtonElement>;
  const sources = [
    referencesOf(control, 'aria-labelledby').map(textOf).join(' '),
    control.getAttribute('aria-label'),
    label,
    [...(labels ?? [])].map(textOf).join(' '),
    control.matches('input') ? control.getAttribute('value') : textOf(control),
    title,
  ];
  const names = sources.map((name) =>
    (typeof name === 'string' ? name : '').replace(/\s+/g, ' ').trim(),
  );
  return names.find(Boolean) ?? '';
}
