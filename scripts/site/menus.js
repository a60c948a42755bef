// The manual as the `items` of two menus. An entry's represented object is its address.
import { examplesFor } from './examples.js';

/** A name of ours, rather than a value or a common word. */
const IS_NAME = /^(<ns-[\w-]+>|ns-[\w-]+|[a-zA-Z][a-z]*[A-Z]\w+(\(.*\))?)$/;

const link = (label, address, id) => ({
  label,
  representedObject: id ? `${address}#${id}` : address,
});

/** The pages, for the header's pull-down. */
export const pagesMenu = (groups) =>
  groups.flatMap(({ title, pages }) => [
    { label: title, header: true },
    ...pages.map((page) => link(page.title, page.address)),
  ]);

/** What the search finds: the pages, and under each its topics, examples, sections and names. */
export function indexMenu(groups) {
  const pages = groups.flatMap((group) => group.pages);
  const bare = (name) => name.split('(')[0];
  const taken = new Set(pages.flatMap(({ names }) => names.map(({ name }) => bare(name))));
  const isNew = ({ name }) => IS_NAME.test(name) && !taken.has(bare(name)) && taken.add(bare(name));

  const within = ({ address, keywords, sections, names, mentions }) => [
    ...keywords.map((keyword) => link(keyword, address)),
    ...examplesFor(address).map(({ title, id }) => link(title, address, id)),
    ...sections.map(({ label, id }) => link(label, address, id)),
    ...names.map(({ name, kind, id }) =>
      link(/^\w+$/.test(kind) ? `${name} · ${kind}` : name, address, id),
    ),
    ...mentions.filter(isNew).map(({ name, id }) => link(name, address, id)),
  ];
  return [
    ...pages.map(({ title, address }) => link(title, address)),
    link('Install', 'index.html', 'install'),
    link('Browsers, accessibility and other limits', 'index.html', 'figures-and-limits'),
    ...pages.map((page) => ({ label: page.title, items: within(page) })),
  ];
}
