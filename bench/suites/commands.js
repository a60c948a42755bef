import { missShortcut, openMenu } from '../menu-work.js';
import { medians, printTable, printTargets } from '../report.js';

const define = ({ page, measure }, count) =>
  measure(() => page.evaluate((length) => window.subject.bind(length), count));

export async function run({ withCase }, { rounds }) {
  const job = (name, work, count) => () => withCase(name, (tools) => work(tools, count));
  const jobs = {
    'Defining 1,250 commands, a call each (ms)': job('commands', define, 1250),
    'Defining 5,000 (ms)': job('commands', define, 5000),
    'A key that matches none of 50 (µs)': job('commands', missShortcut, 50),
    'A key that matches none of 5,000 (µs)': job('commands', missShortcut, 5000),
    'Opening a menu of 10,000 items (ms)': job('menu-items', openMenu, 10_000),
    'Opening a pop-up button of 10,000 (ms)': job('pop-up-button', openMenu, 10_000),
  };
  const results = Object.entries(await medians(jobs, rounds)).map(([name, { cpu }]) => [name, cpu]);
  const [some, more, few, many, menu, button] = results.map(([, cpu]) => cpu);
  printTable('Commands', ['Work', 'CPU'], results);
  printTargets('Command targets', [
    ['Defining 5,000 over defining 1,250 (4 is linear)', more / some, 5],
    ['An unmatched key, 5,000 over 50 (1, give or take the noise)', many / few, 1.2],
    ['A pop-up button over a menu (1, and the button itself)', button / menu, 1.25],
  ]);
}
