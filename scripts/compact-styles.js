import { readdirSync } from 'node:fs';
import ts from 'typescript';

/** Collapses the line breaks in `html` literals. None of ours is in text whose spaces show. */
function compactTemplates(code, id) {
  const parts = [];
  const visit = (node) => {
    if (ts.isTaggedTemplateExpression(node) && node.tag.text === 'html') {
      const { head = node.template, templateSpans = [] } = node.template;
      parts.push(head, ...templateSpans.map(({ literal }) => literal));
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, false, ts.ScriptKind.JS));
  for (const { pos, end } of parts.sort((a, b) => b.pos - a.pos)) {
    const part = code
      .slice(pos, end)
      .replace(/\s*\n\s*(?=\/?>)/g, '')
      .replace(/\s*\n\s*/g, ' ');
    code = code.slice(0, pos) + part + code.slice(end);
  }
  return code;
}

/** A Rollup plugin that strips comments and indentation from `css` and `html` literals, which minifiers leave. */
export function compactStyles() {
  const compact = (css) =>
    css
      .replace(/\/\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{;,>]) /g, '$1')
      .replace(/\b0\./g, '.')
      .replace(/='([a-z-]+)']/g, '=$1]')
      .replace(/` /, '`')
      .replace(/: /g, ':')
      .replace(/;} ?/g, '}');
  return {
    name: 'compact-styles',
    transform: (code, id) =>
      id.includes('node_modules')
        ? null
        : { code: compactTemplates(code.replace(/\bcss ?`[^`]*`/g, compact), id), map: null },
  };
}

/** A Rollup plugin that has the main entry import all styles first. Side by side, they gzip 1 kB smaller. */
export function gatherStyles() {
  const files = readdirSync('src', { recursive: true })
    .filter((file) => file.endsWith('styles.ts'))
    .sort();
  const imports = files
    .map((file) => `import ${JSON.stringify(`./${file.replace(/ts$/, 'js')}`)};`)
    .join('');
  return {
    name: 'gather-styles',
    transform: (code, id) =>
      /src[\\/]index\.ts$/.test(id) ? { code: imports + code, map: null } : null,
  };
}
