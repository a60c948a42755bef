import { addResponder } from 'appkit-elements';
import { createHangul } from 'appkit-elements/input-methods/hangul';

/** Puts an editor on the page. `?text=` is what it holds, and `?recipe` adds the manual's recipe. */
export async function mount(create, connect) {
  const query = new URLSearchParams(location.search);
  const text = (query.get('text') ?? 'hello world').repeat(query.get('times') ?? 1);
  const editor = await create(document.getElementById('editor'), text);
  if (query.has('recipe')) connect(...editor.instances);
  addResponder(document.querySelector('canvas'), {
    cut: (sender, data) => data.setData('text/plain', 'shape'),
  });
  Object.assign(window, { editor, createHangul });
}
