/** A Rollup plugin that strips comments and indentation from `css` literals, which minifiers leave. */
export function compactStyles() {
  const compact = (css) =>
    css
      .replace(/\/\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{;,]) /g, '$1')
      .replace(/: /g, ':')
      .replace(/;} ?/g, '}');
  return {
    name: 'compact-styles',
    transform: (code, id) =>
      id.includes('node_modules')
        ? null
        : { code: code.replace(/\bcss ?`[^`]*`/g, compact), map: null },
  };
}
