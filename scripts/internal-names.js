import { readdirSync } from 'node:fs';
import ts from 'typescript';

function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

const isInternal = (node) =>
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');

/** Whether a class is one that users hold: an element, or one marked `@public`. */
const isPublicClass = (node) =>
  /^NS|Element$/.test(node.name?.text ?? '') ||
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'public');

/**
 * The names that only our own classes use for members that users never see, and that a minifier can
 * therefore shorten. A name that appears anywhere else (in the platform's or Lit's types, an
 * interface, an object literal or a string) is left alone.
 */
export function internalNames() {
  const files = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
  const program = ts.createProgram(
    files.map((file) => `src/${file}`),
    {
      lib: ['lib.esnext.full.d.ts'],
      module: ts.ModuleKind.NodeNext,
      types: [],
    },
  );
  // Binding gives each node its parent, which reading JSDoc needs.
  program.getTypeChecker();
  const internal = new Set();
  const taken = new Set();
  for (const file of program.getSourceFiles()) {
    walk(file, (node) => {
      if (ts.isStringLiteralLike(node)) taken.add(node.text);
      if (!node.name || !ts.isIdentifier(node.name)) return;
      if (ts.isClassElement(node) && ts.isClassLike(node.parent) && !file.isDeclarationFile) {
        (isInternal(node) || !isPublicClass(node.parent) ? internal : taken).add(node.name.text);
      } else if (
        ts.isClassElement(node) ||
        ts.isTypeElement(node) ||
        ts.isObjectLiteralElement(node)
      ) {
        taken.add(node.name.text);
      }
    });
  }
  return [...internal].filter((name) => !taken.has(name)).sort();
}
