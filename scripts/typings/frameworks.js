import { attributes, classOf, declareProps, handlers, properties } from './bindings.js';

const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** React and Svelte type the standard events themselves. */
const customEvent = (prefix) => (name) => name.startsWith('ns-') && prefix + name;

/** A module that adds each tag, as the generic `Tag<Element, Props>`, to a framework's registry. */
function typings({ preamble, bindings, module, registry }) {
  return (elements) => {
    const tags = elements.map(
      (each) =>
        `    /** ${each.description} */\n    '${each.tagName}': Tag<${classOf(each)}, ${each.name}Props>;\n`,
    );
    return [
      "import '../index.js';",
      `${preamble}\n`,
      ...elements.map((each) => declareProps(each, bindings(each))),
      `declare module '${module}' {\n  ${registry(`{\n${tags.join('')}  }`)}\n}\n`,
      'export {};\n',
    ].join('\n');
  };
}

export const react = typings({
  preamble: `import type { DetailedHTMLProps, HTMLAttributes } from 'react';

type Tag<Element, Props> = Props & Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Props>;`,
  bindings: (element) => [
    ...attributes(element),
    ...properties(element),
    ...handlers(element, customEvent('on')),
  ],
  module: 'react',
  registry: (tags) => `namespace JSX { interface IntrinsicElements ${tags} }`,
});

/** Svelte writes `false` as text into an attribute that no property is named for, which turns it on. */
const withoutFalse = (attribute) =>
  attribute.type === 'boolean' && attribute.name !== attribute.fieldName
    ? { ...attribute, type: 'true' }
    : attribute;

export const svelte = typings({
  preamble: `import type { HTMLAttributes } from 'svelte/elements';

type Tag<Element extends EventTarget, Props> = Props & Omit<HTMLAttributes<Element>, keyof Props>;`,
  bindings: (element) => [
    ...attributes(element).map(withoutFalse),
    ...properties(element),
    ...handlers(element, customEvent('on')),
    ...handlers(element, customEvent('on:')),
  ],
  module: 'svelte/elements',
  registry: (tags) => `interface SvelteHTMLElements ${tags}`,
});

/** Vue's checker treats a typed tag as a component: names are camel case, and `v-model` is a prop. */
export const vue = typings({
  preamble: `import type { HTMLAttributes, PublicProps } from 'vue';

type Tag<Element, Props> = new () => Element & {
  $props: Props & Omit<HTMLAttributes, keyof Props> & PublicProps;
};`,
  bindings: (element) => [
    ...attributes(element).map((each) => ({ ...each, name: camel(each.name) })),
    ...properties(element),
    ...properties(element)
      .filter(
        ({ name }) => name === 'value' && element.events?.some(({ name }) => name === 'input'),
      )
      .map((value) => ({ ...value, name: 'modelValue' })),
    ...handlers(element, (name) => camel(`on-${name}`)),
  ],
  module: 'vue',
  registry: (tags) => `interface GlobalComponents ${tags}`,
});
