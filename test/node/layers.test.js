import { ESLint } from 'eslint';
import assert from 'node:assert/strict';
import { test } from 'node:test';

const eslint = new ESLint();

async function rulesBrokenBy(filePath, from, name) {
  const code = `import { ${name} } from '${from}';\n\nexport const used = ${name};\n`;
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test('ESLint refuses an import that points up a layer', async () => {
  const rules = await rulesBrokenBy('src/dom/motion.ts', '../keys/modifiers.js', 'isApple');
  assert.deepEqual(rules, ['import-x/no-restricted-paths']);
});

test('ESLint refuses a circle of value imports', async () => {
  const rules = await rulesBrokenBy('src/dom/singleton.ts', './redraw.js', 'redrawAll');
  assert.deepEqual(rules, ['import-x/no-cycle']);
});
