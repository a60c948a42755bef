import { until } from '../support/page.js';

// What is learnt goes with a dictionary's URL, so each test spells it differently.
let visits = 0;
export const folder = (name) => ({
  dictionary: `/dist/${'./'.repeat(visits++)}dictionaries/${name}`,
});
export const composed = (client, text) =>
  until(() => client.composedString === text, `"${text}" is composed`);
export const offered = (client, text) =>
  until(() => client.candidates[0] === text, `"${text}" is offered first`);
