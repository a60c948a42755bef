import { create, ts } from '@custom-elements-manifest/analyzer';
import { readdirSync, readFileSync } from 'node:fs';
import { spellOutKeywords } from './keywords.js';

const kebab = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Teaches the analyzer that `@reflect(codec, attribute?)` declares an attribute. */
const reflectPlugin = {
  name: 'reflect',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const declaration =
      moduleDoc.declarations.find(({ kind }) => kind === 'mixin') ??
      moduleDoc.declarations.find(({ name }) => name === node.name.text);
    for (const member of node.members) {
      const call = ts.canHaveDecorators(member) && ts.getDecorators(member)?.[0]?.expression;
      const field = declaration?.members?.find(({ name }) => name === member.name?.getText());
      if (!call || call.expression?.getText() !== 'reflect' || !field) continue;
      const [codec, name] = call.arguments;
      const isNegated = codec.getText() === 'negatedFlag';
      Object.assign(field, { attribute: name?.text ?? kebab(field.name), reflects: true });
      (declaration.attributes ??= []).push({
        name: field.attribute,
        type: field.type,
        description: isNegated ? `Makes \`${field.name}\` false.` : field.description,
        fieldName: field.name,
      });
    }
  },
};

const isPublic = (member) =>
  !member.name.startsWith('#') && !['private', 'protected'].includes(member.privacy);

const byName = (list = []) => [...new Map(list.map((each) => [each.name, each])).values()];

const isLit = (declaration, all) =>
  !!declaration &&
  (declaration.name === 'NSElement' ||
    isLit(
      all.find(({ name }) => name === declaration.superclass?.name),
      all,
    ));

/** Adds the slots, parts and events of a class's bases, which the analyzer does not all hand down. */
function flatten(declaration, all) {
  const base = all.find(({ name }) => name === declaration.superclass?.name);
  const inherited = base ? flatten(base, all) : {};
  const merged = {
    ...declaration,
    members: declaration.members?.filter((member) => isPublic(member) && member.description),
  };
  for (const key of ['slots', 'cssParts', 'events', 'attributes']) {
    const list = byName([...(inherited[key] ?? []), ...(declaration[key] ?? [])]);
    merged[key] = list.length ? list.filter(({ name }) => name !== undefined) : undefined;
  }
  // The analyzer guesses at events from calls to dispatchEvent.
  merged.events = merged.events?.filter(({ description }) => description);
  return merged;
}

/** The manifest of our elements, each listed under the built module that defines its tag. */
export function analyze() {
  const modules = readdirSync('src', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .sort()
    .map((path) =>
      ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true),
    );
  const analyzed = create({ modules, plugins: [reflectPlugin] });
  const all = analyzed.modules.flatMap((module) => module.declarations);
  spellOutKeywords(all, modules);

  const entries = new Map();
  for (const { path, declarations } of analyzed.modules) {
    const entry = `dist/${path.split('/')[1]}/index.js`;
    for (const declaration of declarations.filter(({ tagName }) => tagName)) {
      const element = flatten(declaration, all);
      // The bases are not public, so what they give is listed as the element's own.
      delete element.mixins;
      element.superclass = isLit(declaration, all)
        ? { name: 'LitElement', package: 'lit' }
        : { name: 'HTMLElement' };
      entries.set(entry, [...(entries.get(entry) ?? []), element]);
    }
  }
  const manifest = {
    schemaVersion: analyzed.schemaVersion,
    readme: 'README.md',
    modules: [...entries].map(([path, declarations]) => ({
      kind: 'javascript-module',
      path,
      declarations,
      exports: declarations.flatMap(({ name, tagName }) => [
        { kind: 'js', name, declaration: { name, module: path } },
        { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
      ]),
    })),
  };
  return JSON.parse(
    JSON.stringify(manifest, (key, value) => (key === 'inheritedFrom' ? undefined : value)),
  );
}

export const elementsOf = (manifest) => manifest.modules.flatMap((module) => module.declarations);
