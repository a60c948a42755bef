import { html, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { type NSWindow, responderChain } from '../../src/index.js';

const EVENTS = [
  'ns-menu-did-begin-tracking',
  'ns-menu-did-end-tracking',
  'ns-menu-will-open',
  'ns-menu-did-close',
  'ns-menu-will-send-action',
  'ns-menu-did-send-action',
] as const;
const LOG_LENGTH = 40;

/** The elements of the chain that are worth drawing, as a name and what kind of thing it is. */
function describe(node: Element | Document): [name: string, kind: string] | null {
  if (node instanceof Document) return ['document', 'application'];
  if (node.localName === 'ns-window') {
    const { label, panel, isKeyWindow } = node as NSWindow;
    return [label, panel ? 'key panel' : isKeyWindow ? 'key window' : 'main window'];
  }
  if (node.getRootNode() !== document) return null;
  if (node.matches('input, textarea, [contenteditable]')) return ['Text', 'field'];
  return node.matches(':focus, ns-drawer') ? [`<${node.localName}>`, 'element'] : null;
}

/** Draws the responder chain as it changes, lights the node that took each action, and logs events. */
export function startLiveView(host: HTMLElement, app: HTMLElement): void {
  let log: [type: string, detail: string][] = [];
  let last: { node?: EventTarget; action?: string } = {};

  const link = (node: Element | Document): unknown => {
    const [name, kind] = describe(node) ?? [];
    const row = html`<li class=${node === last.node ? 'took' : ''}>
      <b>${name}</b
      ><small>${kind}</small>${node === last.node ? html`<code>${last.action}</code>` : ''}
    </li>`;
    // A new key restarts the glow when the same responder takes another action.
    return name && keyed(node === last.node && last, row);
  };

  const draw = (): void => {
    const view = html`
      <h3>Responder chain</h3>
      <ol class="chain">
        ${responderChain().map(link)}
      </ol>
      <h3 id="log-title">Events</h3>
      <ol class="log" tabindex="0" aria-labelledby="log-title" refuses-first-responder>
        ${log.map(([type, detail]) => html`<li><code>${type}</code> <span>${detail}</span></li>`)}
        ${log.length ? '' : html`<li><span>Open a menu or press a shortcut.</span></li>`}
      </ol>
    `;
    render(view, host);
  };
  const drawSoon = (): void => void requestAnimationFrame(draw);

  const note = (type: string, detail = ''): void => {
    log = [[type, detail], ...log.slice(0, LOG_LENGTH)];
    drawSoon();
  };

  for (const type of EVENTS) {
    app.addEventListener(type, ({ target, detail }) => {
      note(
        type,
        detail?.item.label ??
          (target as Element).ariaLabel ??
          (target as Element).parentElement?.getAttribute('label') ??
          '',
      );
    });
  }
  const onAction = ({ target, detail: { action } }: DocumentEventMap['ns-action']): void => {
    last = { node: target!, action };
    note('ns-action', action);
  };
  document.addEventListener('ns-action', onAction, { capture: true });
  for (const type of ['focusin', 'focusout', 'input']) document.addEventListener(type, drawSoon);
  draw();
}
