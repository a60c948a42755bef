// What a template can bind on an element of the manifest, each as { name, type, description }.
import { keywordsOf } from '../manifest/keywords.js';

export const classOf = (element) => `HTMLElementTagNameMap['${element.tagName}']`;

/** An element also observes some of HTML's own attributes, which have no field. */
export const ownAttributes = ({ attributes = [] }) => attributes.filter((each) => each.fieldName);

function attributeType(type) {
  if (keywordsOf(type) || type === 'boolean') return type;
  if (type === 'ActionName') return `HTMLElementTagNameMap['ns-menu-item']['action']`;
  return { number: 'number | `${number}`', Size: 'number | string' }[type] ?? 'string';
}

export const attributes = (element) =>
  ownAttributes(element).map((each) => ({ ...each, type: attributeType(each.type.text) }));

export const properties = (element) =>
  element.members
    .filter((each) => each.kind === 'field' && each.description && !each.static && !each.readonly)
    .map((each) => {
      const type = `${classOf(element)}['${each.name}']`;
      // The setters of lists take more than their getters give.
      return { ...each, type: each.type?.text.endsWith('[]') ? `Readonly<${type}> | null` : type };
    });

/** A handler for each event, under the name that `spell` gives it, if it gives one. */
export const handlers = (element, spell) =>
  (element.events ?? [])
    .map(({ name, description }) => ({
      name: spell(name),
      type: `((event: HTMLElementEventMap['${name}'] & { currentTarget: ${classOf(element)} }) => void)`,
      description,
    }))
    .filter(({ name }) => name);

/** An interface with these bindings. Those that share a name share their types. */
export function declareProps(element, bindings) {
  const lines = [...new Set(bindings.map(({ name }) => name))].map((name) => {
    const same = bindings.filter((each) => each.name === name);
    const types = [...new Set(same.map(({ type }) => type)), 'undefined'].join(' | ');
    return `  /** ${same[0].description} */\n  '${name}'?: ${types};\n`;
  });
  return `interface ${element.name}Props {\n${lines.join('')}}\n`;
}
