// Renders a page of the manual, with the anchors that GitHub gives it.
import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { codeBlock } from './code.js';

/** A longer name in code would squeeze its table, and may break at its punctuation. */
const LONGEST_UNBROKEN = 32;

const markdown = new MarkdownIt({ html: true });
const { rules } = markdown.renderer;
rules.fence = (tokens, at) => codeBlock(tokens[at].content, tokens[at].info);
rules.code_inline = (tokens, at) => {
  const words = tokens[at].content.split(' ').map((word) => {
    const text = markdown.utils.escapeHtml(word);
    if (word.length > LONGEST_UNBROKEN) return text.replace(/[:./(](?=\w)/g, '$&<wbr>');
    return word.includes('-') ? `<span class="name">${text}</span>` : text;
  });
  return `<code>${words.join(' ')}</code>`;
};

export const { escapeHtml } = markdown.utils;
export const renderInline = (text) => markdown.renderInline(text);
export const parse = (path) => markdown.parse(readFileSync(path, 'utf8'), {});
export const textOf = ({ children }) => children.map(({ content }) => content).join('');

/** Where a file of the repository is on the site. */
export function addressOf(path) {
  if (path === 'README.md') return 'index.html';
  if (path.endsWith('.md')) return `${posix.basename(path, '.md').toLowerCase()}.html`;
  return path.endsWith('.png') ? posix.basename(path) : `source/${path}.txt`;
}

/** Points links at the site, and returns the files other than pages that they need. */
function relink(tokens, path) {
  const files = [];
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    const name = token.type === 'image' ? 'src' : 'href';
    const [, target, hash] = /^(?!https?:)([^#]+)(.*)/.exec(token.attrGet(name) ?? '') ?? [];
    if (!target) continue;
    const file = posix.join(posix.dirname(path), target);
    token.attrSet(name, addressOf(file) + hash);
    if (!file.endsWith('.md')) files.push(file);
  }
  return files;
}

/** Gives an id to each heading, and to each row of a table that begins with a name in code. */
function anchor(tokens) {
  const [headings, rows] = [new GithubSlugger(), new GithubSlugger()];
  const sections = [];
  const names = [];
  tokens.forEach((token, at) => {
    if (token.type === 'heading_open' && token.tag !== 'h1') {
      const label = textOf(tokens[at + 1]);
      token.attrSet('id', headings.slug(label));
      sections.push({ label, id: token.attrGet('id'), isMain: token.tag === 'h2' });
    } else if (token.type === 'tr_open' && tokens[at + 1].type === 'td_open') {
      const codes = tokens[at + 2].children.filter(({ type }) => type === 'code_inline');
      if (codes[0] !== tokens[at + 2].children[0] || !codes[0]) return;
      token.attrSet('id', `row-${rows.slug(codes[0].content.split('(')[0])}`);
      const section = sections.at(-1)?.label;
      names.push(
        ...codes.map(({ content }) => ({ label: content, id: token.attrGet('id'), section })),
      );
    }
  });
  return { sections, names };
}

/** A phone shows a row as a list, where each cell needs its column's heading. */
function labelCells(tokens) {
  let headings = [];
  let column = 0;
  tokens.forEach((token, at) => {
    if (token.type === 'table_open') headings = [];
    if (token.type === 'tr_open') column = 0;
    if (token.type === 'th_open') headings.push(textOf(tokens[at + 1]));
    if (token.type === 'td_open' && headings.length > 2)
      token.attrSet('data-label', headings[column++]);
  });
}

export function renderPage(path) {
  const [, title, , ...tokens] = parse(path);
  const files = relink(tokens, path);
  const anchors = anchor(tokens);
  labelCells(tokens);
  const html = markdown.renderer.render(tokens, markdown.options, {});
  return { title: textOf(title), html, files, ...anchors };
}
