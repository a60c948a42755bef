import { listen } from '../dom/events.js';
import { isFrame, observeFrameFocus } from '../dom/frames.js';
import { isKind } from '../dom/kind.js';
import { warn } from '../dom/report.js';
import { isTextControl, isWritable, textFieldOf } from '../dom/text-field.js';
import { activeElement, closest, contains, find, originOf } from '../dom/tree.js';
import { isComposing, isModifierKey } from '../keys/match.js';
import { isOfferedKey } from '../keys/offer.js';
import type { NSInputClient } from './input-client.js';
import { softKeys, typedText } from './key-bindings.js';
import type { Session } from './session.js';

type Client = HTMLElement &
  Pick<NSInputClient, 'inputMethod' | 'composedString' | 'commitComposition'>;

const warned = new WeakSet<Element>();

function take(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Gives a client its fields' input before the page sees it, and commits when attention moves on. */
export function intercept(
  host: Client,
  sessionIn: (field: HTMLElement) => Session | null,
): () => void {
  /** The keys that are down and were taken, whose release is kept from the page too. */
  const taken = new Set<string>();
  /** Whether the edit that is coming is that of a key which the method has declined already. */
  let wasDeclined = false;
  let wasPressTaken = false;

  const sessionFor = (event: Event): Session | null => {
    const field = textFieldOf(originOf(event));
    const isOurs =
      field && isWritable(field) && !field.matches('[type=password i], [type=number i]');
    return isOurs && closest(field, (each) => isKind(each, 'ns-input-client')) === host
      ? sessionIn(field)
      : null;
  };
  const commit = (): void => host.commitComposition();

  const stopPage = listen(
    window,
    {
      keydown: (event) => {
        wasDeclined = false;
        if (
          !event.key ||
          isComposing(event) ||
          isOfferedKey(event) ||
          isModifierKey(event) ||
          // WebKitGTK has no name for Shift+Tab.
          (event.key === 'Unidentified' && event.code !== 'Tab')
        )
          return;
        wasDeclined = !sessionFor(event)?.offer(event);
        if (wasDeclined) return;
        taken.add(event.code);
        take(event);
      },
      keyup: (event) => {
        wasDeclined = false;
        if (taken.delete(event.code)) take(event);
      },
      beforeinput: (event) => {
        const session = wasDeclined ? null : sessionFor(event);
        if (!session || session.client.isInserting) return;
        const keys = event.cancelable && !event.isComposing ? softKeys(event) : [];
        if (!keys.length) return commit();
        // One key can be left to the browser. Of several, those declined are typed in their turn.
        if (keys.length === 1 && !session.offer(keys[0]!)) return;
        take(event);
        for (const key of keys.length > 1 ? keys : []) {
          if (!session.offer(key)) session.client.insertText(typedText(key));
        }
      },
      pointerdown: (event) => {
        wasPressTaken = !!sessionFor(event)?.point(event);
        if (wasPressTaken) take(event);
        else if (!contains(find(host, '[part=candidates]'), originOf(event))) commit();
      },
      mousedown: (event) => wasPressTaken && take(event),
      compositionstart: commit,
      'ns-menu-will-send-action': commit,
      'ns-action': commit,
    },
    { capture: true },
  );
  // These events do not leave a shadow tree.
  const stopTree = listen(
    host.getRootNode(),
    { submit: commit, invalid: commit, reset: commit },
    { capture: true },
  );
  const stopFrames = observeFrameFocus(() => {
    const frame = activeElement();
    if (!host.inputMethod || !isFrame(frame) || !contains(host, frame) || warned.has(frame)) return;
    warned.add(frame);
    warn('<ns-input-client> stands aside for a frame. Put one in the page that the frame shows.');
  });
  const stopOwn = listen(
    host,
    {
      blur: ({ target, relatedTarget }) => {
        const wasComposing = host.composedString;
        const active = activeElement();
        commit();
        // Editing has pulled focus back, which also called off the move that was under way.
        const moveOn = (): void =>
          relatedTarget ? (relatedTarget as HTMLElement).focus() : activeElement()?.blur();
        if (activeElement() !== active) moveOn();
        // So does an editor that draws the commit a moment later.
        if (wasComposing && relatedTarget) {
          queueMicrotask(() => activeElement() === target && moveOn());
        }
        // The browser has already decided whether to send this.
        if (wasComposing && isTextControl(target))
          target.dispatchEvent(new Event('change', { bubbles: true }));
      },
    },
    { capture: true },
  );
  return () => [stopPage, stopTree, stopFrames, stopOwn].forEach((stop) => stop());
}
