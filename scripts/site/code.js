import hljs from 'highlight.js/lib/common';

/** A block of code under a bar of its own, so that the Copy button covers none of it. */
export function codeBlock(code, language) {
  const { value } = hljs.highlight(code.trimEnd(), { language: language || 'plaintext' });
  return `<div class="code" dir="ltr">
    <div class="code-bar"><span>${language}</span><button class="copy" aria-live="polite">Copy</button></div>
    <pre tabindex="0"><code>${value}</code></pre>
  </div>`;
}
