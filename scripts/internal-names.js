import { readdirSync } from 'node:fs';
import ts from 'typescript';

/** Members that the browser looks up by name, though no type declares them. */
const PLATFORM = /^(formAssociated|observedAttributes|handleEvent)$|Callback$/;

const hasTag = (node, name) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === name);
const isOurs = (node) => !node.getSourceFile().isDeclarationFile;

/**
 * The member names that users never see, and that a minifier can therefore shorten, commonest first: every use of
 * one in the source must resolve to an `@internal` member, or to a member of a private type.
 */
export function internalNames() {
  const paths = readdirSync('src', { recursive: true }).filter((path) => path.endsWith('.ts'));
  const options = {
    lib: ['lib.esnext.full.d.ts'],
    module: ts.ModuleKind.NodeNext,
    types: [],
    strict: true,
  };
  const program = ts.createProgram(
    paths.map((path) => `src/${path}`),
    options,
  );
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter(isOurs);
  const exported = files
    .filter(({ fileName }) => fileName.endsWith('/index.ts'))
    .flatMap((file) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map(({ name }) => name),
    );

  const isPublicType = (type) =>
    !type.name ||
    exported.includes(type.name.text) ||
    /^NS|Element$|Map$/.test(type.name.text) ||
    hasTag(type, 'public');
  const isInternal = (member) =>
    isOurs(member) &&
    (ts.isClassElement(member) || ts.isTypeElement(member)) &&
    (hasTag(member, 'internal') || !isPublicType(member.parent));

  /** The members that a name in the code stands for, or undefined if it is not a member's name. */
  function membersAt(name) {
    const { parent, text } = name;
    const inType = (type) =>
      (type ? checker.getNonNullableType(type).getProperty(text)?.declarations : null) ?? [];
    if (
      ts.isBindingElement(parent) &&
      (parent.propertyName ?? parent.name) === name &&
      ts.isObjectBindingPattern(parent.parent)
    ) {
      return inType(checker.getTypeAtLocation(parent.parent));
    }
    if (parent.name !== name) return undefined;
    if (ts.isObjectLiteralExpression(parent.parent) && ts.isObjectLiteralElement(parent))
      return inType(checker.getContextualType(parent.parent));
    if (ts.isPropertyAccessExpression(parent))
      return checker.getSymbolAtLocation(name)?.declarations ?? [];
    if (!ts.isClassElement(parent) && !ts.isTypeElement(parent)) return undefined;
    const bases = (parent.parent.heritageClauses ?? []).flatMap(({ types }) => types);
    const isStatic = ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Static;
    return isStatic
      ? []
      : [parent, ...bases.flatMap((base) => inType(checker.getTypeAtLocation(base)))];
  }

  const uses = new Map();
  const taken = new Set();
  const visit = (node) => {
    // A string that is one of a few literal types may be used to index a member.
    if (
      ts.isStringLiteralLike(node) &&
      checker.getContextualType(node)?.flags !== ts.TypeFlags.String
    )
      taken.add(node.text);
    const members = ts.isIdentifier(node) && membersAt(node);
    if (members && members.length && members.every(isInternal))
      uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
    else if (members) taken.add(node.text);
    ts.forEachChild(node, visit);
  };
  files.forEach(visit);
  return [...uses.keys()]
    .filter((name) => !taken.has(name) && !PLATFORM.test(name))
    .sort((a, b) => uses.get(b) - uses.get(a));
}
