import { readdirSync, readFileSync } from 'node:fs';

/** Fills `<!-- strings -->` … `<!-- /strings -->` with each literal that the source translates. */
export function fillStrings(page) {
  const strings = readdirSync('src', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [
      ...readFileSync(`src/${file}`, 'utf8').matchAll(/translate\(\s*'([^']+)'/g),
    ])
    .map((match) => `- \`${match[1]}\``);
  const list = [...new Set(strings)].sort().join('\n');
  return page.replace(/(<!-- strings -->).*?(<!-- \/strings -->)/s, `$1\n\n${list}\n\n$2`);
}
