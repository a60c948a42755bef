import { type Codec, flag, numeric, reflect, setAttribute, text } from '../dom/reflect.js';
import { actionName, type Target } from './protocol.js';
import { requestValidation } from './validation.js';

const selector: Codec<string> = { ...text, parse: actionName };

/** The members that every control which sends an action has. */
export interface Sender {
  /** The action to send, such as `save`. */
  action: string;
  /** Who gets the action: an object, an element or an id. Null means the responder chain. */
  target: Target;
  /** An integer of your own, to tell senders of one action apart. */
  tag: number;
  /** Disables the control, whatever validation says. */
  disabled: boolean;
}

export function SenderMixin<Base extends new () => HTMLElement>(
  base: Base,
): Base & (new () => Sender) {
  class SenderElement extends (base as new () => HTMLElement) implements Sender {
    #target: object | null = null;

    @reflect(selector) action!: string;
    @reflect(numeric(0, 'an integer', Number.isInteger)) tag!: number;
    @reflect(flag) disabled!: boolean;

    @reflect(text)
    get target(): Target {
      return this.getAttribute('target') || this.#target;
    }
    set target(target: Target) {
      const isId = typeof target === 'string';
      this.#target = isId ? null : (target ?? null);
      setAttribute(this, 'target', isId ? target : null);
      requestValidation();
    }
  }
  return SenderElement as unknown as Base & (new () => Sender);
}
