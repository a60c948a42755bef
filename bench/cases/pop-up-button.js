import '../../dist/pop-up-button/index.js';
import { append } from './shared.js';

export async function open(labels) {
  const button = append('<ns-pop-up-button></ns-pop-up-button>');
  button.items = labels.map((label) => ({ label }));
  button.value = labels.at(-100);
  await button.updateComplete;
  button.shadowRoot.querySelector('button').click();
}
