import { labelText, ownText } from '../dom/own-text.js';
import { type Codec, text } from '../dom/reflect.js';
import { isInToolbar } from '../dom/toolbar-member.js';
import { ownLabelOf } from '../responder/lent-label.js';
import type { Declaration } from './command.js';
import { type Defined, definitionOf } from './table.js';

// A control takes from its action's command whatever it does not state itself.

const definitionFor = (control: Element): Defined | undefined =>
  definitionOf(control.getAttribute('action') ?? undefined);

export const commandLabel: Codec<string> = {
  ...labelText,
  derive: (control) => ownText(control) || (definitionFor(control)?.label ?? ''),
};

export const commandImage: Codec<string> = {
  ...text,
  derive: (control) => definitionFor(control)?.image ?? '',
};

/** Whether the author gave a control its label, and neither its command nor a validator did. */
const hasOwnLabel = (control: Element): boolean =>
  ownLabelOf(control) !== null || !!ownText(control);

export const labelOf = ({ label, action }: Declaration): string =>
  label || (definitionOf(action)?.label ?? '');

/**
 * Whether a control shows its image alone. The label of its command is left to the tooltip in a
 * toolbar, and wherever the author gave the control an image and no label.
 */
export function isIconOnly(control: Element, inToolbar = isInToolbar(control)): boolean {
  const hasOwnImage =
    control.hasAttribute('image') || !!control.querySelector(':scope > [slot=image]');
  const hasImage = hasOwnImage || (inToolbar && !!definitionFor(control)?.image);
  return hasImage && !hasOwnLabel(control);
}
