import { keywordsOf } from '../manifest/keywords.js';
import { ownAttributes } from './bindings.js';

/** The elements in the format of VS Code's `html.customData` setting. */
export const customData = (elements) => ({
  version: 1.1,
  tags: elements.map((element) => ({
    name: element.tagName,
    description: element.description,
    attributes: ownAttributes(element).map(({ name, description, type }) => ({
      name,
      description,
      values: keywordsOf(type.text)?.map((keyword) => ({ name: keyword })),
      // The editor's name for an attribute that takes no value.
      valueSet: type.text === 'boolean' ? 'v' : undefined,
    })),
  })),
});
