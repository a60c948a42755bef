import { html, render, type TemplateResult } from 'lit';
import { byId } from './dom.js';

/** A live control for one attribute of the example's element that `selector` names. */
export interface Control {
  selector: string;
  attribute: string;
  /** The values to choose from. Without them, the attribute is on or off. */
  values?: string[];
}

export interface Example {
  title: string;
  text: string;
  /** The markup, which is both run and shown. */
  markup: string;
  controls?: Control[];
  /** The script to show. */
  script?: string;
  /** What `script` does. */
  run?(stage: HTMLElement): void;
}

export interface Section {
  id: string;
  title: string;
  examples: Example[];
}

const parse = (markup: string): HTMLElement =>
  new DOMParser().parseFromString(markup, 'text/html').body;

function showExample(example: Example, host: HTMLElement): void {
  // An inert twin takes the same attribute changes, and has none of the ARIA that live elements add.
  const twin = parse(example.markup.trim());
  const stage = Object.assign(document.createElement('div'), { className: 'example-stage' });
  stage.append(...twin.cloneNode(true).childNodes);
  let copied = '';

  const source = (): string => {
    const markup = twin.outerHTML.slice('<body>'.length, -'</body>'.length).replaceAll('=""', '');
    const script = example.script?.trim().replace(/^(?=.)/gm, '  ');
    return script ? `${markup}\n<script type="module">\n${script}\n</script>` : markup;
  };

  const set = ({ selector, attribute }: Control, value: string | null): void => {
    for (const element of [stage, twin].flatMap((root) => [...root.querySelectorAll(selector)])) {
      if (value === null) element.removeAttribute(attribute);
      else element.setAttribute(attribute, value);
    }
    copied = '';
    draw();
  };

  const control = (each: Control): TemplateResult => {
    const value = twin.querySelector(each.selector)!.getAttribute(each.attribute);
    const onChange = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      set(each, each.values ? input.value : input.checked ? '' : null);
    };
    return each.values
      ? html`<label
          >${each.attribute}
          <select @change=${onChange}>
            ${each.values.map((option) => html`<option ?selected=${option === value}>${option}</option>`)}
          </select></label
        >`
      : html`<label
          ><input
            type="checkbox"
            ?checked=${value !== null}
            @change=${onChange}
          />${each.attribute}</label
        >`;
  };

  const copy = async (): Promise<void> => {
    copied = await navigator.clipboard.writeText(source()).then(
      () => 'Copied',
      () => 'The browser refused',
    );
    draw();
  };

  const draw = (): void => {
    const view = html`
      <h3>${example.title}</h3>
      <p>${example.text}</p>
      <div class="card">
        <div class="live">
          ${stage}
          ${example.controls ? html`<div class="controls">${example.controls.map(control)}</div>` : ''}
        </div>
        <div class="source">
          <button @click=${copy} aria-live="polite">${copied || 'Copy'}</button>
          <pre tabindex="0" dir="ltr"><code>${highlight(source())}</code></pre>
        </div>
      </div>
    `;
    render(view, host);
  };
  draw();
  example.run?.(stage);
}

/** Colours tag names and strings. */
function highlight(source: string): unknown[] {
  return source
    .split(/((?<=<\/?)[\w-]+|"[^"\n]*"|'[^'\n]*')/)
    .map((piece, at) =>
      at % 2 ? html`<span class=${/^["']/.test(piece) ? 'string' : 'tag'}>${piece}</span>` : piece,
    );
}

export function showSections(sections: Section[]): void {
  render(
    sections.map(({ id, title }) => html`<a href="#${id}">${title}</a>`),
    byId('contents'),
  );
  for (const { id, title, examples } of sections) {
    const section = Object.assign(document.createElement('section'), { id });
    section.append(Object.assign(document.createElement('h2'), { textContent: title }));
    document.querySelector('main')!.append(section);
    for (const example of examples)
      showExample(example, section.appendChild(document.createElement('article')));
  }
}
