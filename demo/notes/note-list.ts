import { html, render } from 'lit';
import type { Note } from './note.js';

export function showNoteList(host: HTMLElement, notes: Note[]): void {
  const row = ({ window }: Note): unknown =>
    html`<button aria-current=${window.isMainWindow} @click=${() => window.makeKeyWindow()}>
      ${window.label}
    </button>`;
  render(
    html`<h3>Notes</h3>
      ${notes.map(row)}`,
    host,
  );
}
