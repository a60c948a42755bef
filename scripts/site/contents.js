import { addressOf, parse, renderPage, textOf } from './markdown.js';

/** The manual's groups of pages, as the README's tables list them. */
export function readContents() {
  const tokens = parse('README.md');
  const start = tokens.findIndex(({ type, content }) => type === 'inline' && content === 'Manual');
  const groups = [];
  tokens.slice(start).forEach((token, at, rest) => {
    if (token.type === 'thead_open') groups.push({ title: textOf(rest[at + 3]), pages: [] });
    if (token.type !== 'tr_open' || rest[at + 1].type !== 'td_open') return;
    const path = rest[at + 2].children[0].attrGet('href');
    const page = { address: addressOf(path), covers: rest[at + 5].content, ...renderPage(path) };
    groups.at(-1).pages.push(page);
  });
  return groups;
}

/** The README's first paragraph. */
export const readIntroduction = () =>
  parse('README.md').find((_, at, all) => all[at - 1]?.type === 'paragraph_open').content;

/** The manual as a menu's `items`: each page, its sections, and the names in its tables. */
export function menuOf(groups) {
  const pageItem = ({ title, address, sections, names }) => {
    const link = (label, id) => ({ label, representedObject: id ? `${address}#${id}` : address });
    const namesIn = (section) =>
      names.filter((each) => each.section === section).map(({ label, id }) => link(label, id));
    const sectionItem = ({ label, id }) => {
      const inside = namesIn(label);
      return inside.length ? { label, items: [link(label, id), ...inside] } : link(label, id);
    };
    const items = [link(title), ...namesIn(undefined), ...sections.map(sectionItem)];
    return items.length > 1 ? { label: title, items } : items[0];
  };
  return groups.flatMap(({ title, pages }) => [
    { label: title, header: true },
    ...pages.map(pageItem),
  ]);
}
