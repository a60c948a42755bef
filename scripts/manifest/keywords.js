import { ts } from '@custom-elements-manifest/analyzer';

const members = (type) => type.split('|').map((member) => member.trim());

/** The strings that a union of string literals allows, or undefined for any other type. */
export function keywordsOf(type = '') {
  const keywords = members(type).map((member) => /^'(.*)'$/.exec(member)?.[1]);
  return keywords.includes(undefined) ? undefined : keywords;
}

/** Spells out an attribute's keywords, since an editor cannot follow the name of a type. */
export function spellOutKeywords(declarations, sourceFiles) {
  const aliases = new Map(
    sourceFiles
      .flatMap(({ statements }) => statements.filter(ts.isTypeAliasDeclaration))
      .map(({ name, type }) => [name.text, type.getText()]),
  );
  const expand = (type) =>
    members(type)
      .filter(Boolean)
      .map((member) => (aliases.has(member) ? expand(aliases.get(member)) : member))
      .join(' | ');
  for (const attribute of declarations.flatMap(({ attributes = [] }) => attributes)) {
    const text = expand(attribute.type?.text ?? '');
    if (keywordsOf(text)) attribute.type = { text };
  }
}
