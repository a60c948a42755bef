import { css } from 'lit';
import { build } from '../dom/build.js';
import { singleton } from '../dom/singleton.js';
import { closest } from '../dom/tree.js';
import { floating } from './styles.js';

const SHOWN_MS = 6000;

const styles = css`
  :host {
    display: contents;
  }
  [popover] {
    ${floating};
    inset: auto 0 12vh;
    margin-inline: auto;
    padding: 10px 16px;
    pointer-events: none;
  }
`;

const page = singleton('notice', () => ({ dismiss: (): void => {} }));

/** Tells the user something about `subject` for a few seconds, on screen and by screen reader. */
export function showNotice(text: string, subject: Element): void {
  page.dismiss();
  const box = build('div', { popover: 'manual', role: 'alert' }, text);
  const host = build('div');
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [styles.styleSheet!];
  root.append(box);
  // Outside a modal dialog it would be inert, and so go unspoken.
  const dialog = closest(
    subject,
    (each) => each.ownerDocument === document && each.matches('dialog:modal'),
  );
  (dialog ?? document.body).append(host);
  box.showPopover();
  const timer = setTimeout(() => host.remove(), SHOWN_MS);
  page.dismiss = () => {
    clearTimeout(timer);
    host.remove();
  };
}
