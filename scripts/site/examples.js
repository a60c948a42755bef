// An example is a file in demo/examples/PAGE/. A comment at its top describes it, and the rest is
// both shown and run.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { codeBlock } from './code.js';
import { escapeHtml, renderInline } from './markdown.js';

const FOLDER = 'demo/examples';
const USUAL_HEIGHT = 190;

export function examplesFor(address) {
  const folder = `${FOLDER}/${address.replace('.html', '')}`;
  return (existsSync(folder) ? readdirSync(folder).sort() : []).map((name) => {
    const file = readFileSync(`${folder}/${name}`, 'utf8').replaceAll('\r\n', '\n');
    const [, head, source] = /^<!--\n(.*?)-->\n(.*)/s.exec(file);
    const values = (key) =>
      [...head.matchAll(new RegExp(`^${key}: (.*)`, 'gm'))].map((it) => it[1]);
    const [[title], [text], [height = USUAL_HEIGHT]] = ['title', 'text', 'height'].map(values);
    return {
      id: `example-${name.replace(/^\d+-|\.html$/g, '')}`,
      title,
      text,
      height,
      source,
      controls: values('control'),
    };
  });
}

/** `tag attribute` is a switch, and `tag attribute = one, two` a choice. `tag[other]` needs that other attribute. */
function renderControl(control) {
  const [, tag, needs = '', attribute, values] = /^([\w-]+)(?:\[(\w+)\])? (\S+)(?: = (.*))?$/.exec(
    control,
  );
  const data = `data-tag="${tag}" data-needs="${needs}" name="${attribute}" autocomplete="off"`;
  if (!values) return `<label><input type="checkbox" ${data}>${attribute}</label>`;
  const options = values.split(', ').map((value) => `<option>${escapeHtml(value)}</option>`);
  return `<label>${attribute}<select ${data}>${options.join('')}</select></label>`;
}

export function renderExample({ id, title, text, height, source, controls }) {
  return `<section class="example" id="${id}" style="--height: ${height}px">
    <h3>${escapeHtml(title)}</h3>
    <p>${renderInline(text)}</p>
    <div class="card">
      <div class="live">
        <div class="frame"></div>
        ${controls.length ? `<div class="controls">${controls.map(renderControl).join('')}</div>` : ''}
      </div>
      ${codeBlock(source, 'html')}
    </div>
  </section>`;
}
