import { LitElement } from 'lit';
import { append } from './shared.js';

customElements.define('lit-item', class extends LitElement {});

/** The least that items would cost as LitElements: they draw nothing, and are not shown. */
export function open(labels) {
  append(
    `<div hidden>${labels.map((label) => `<lit-item label="${label}"></lit-item>`).join('')}</div>`,
  );
}

export const current = () => '';
