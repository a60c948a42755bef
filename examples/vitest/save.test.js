import { addResponder } from 'appkit-elements';
import { expect, test, vi } from 'vitest';

test('the Save item saves', () => {
  document.body.innerHTML = '<ns-menu><ns-menu-item action="save">Save</ns-menu-item></ns-menu>';
  const save = vi.fn();
  addResponder(document, { save });
  document.querySelector('ns-menu').performActionForItemAtIndex(0);
  expect(save).toHaveBeenCalledOnce();
});
