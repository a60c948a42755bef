import { readFileSync } from 'node:fs';
import { median, percentile } from '../harness.js';
import { printTable, printTargets } from '../report.js';

const TEXTS = {
  ja: {
    word: 'watashi \n',
    paragraph: [
      'kyouhaasakaraamegafutteimasu.',
      'kasawomottedenshadekaishaniikimashita.',
      'gogohakaigigafutatsuarimasu.',
      'yoruhatomodachitoekinochikakudegohanwotaberuyoteidesu.',
      'ashitaharetarakouennwosanposhitaitoomoimasu.',
    ]
      .map((each) => `${each} \n`)
      .join(''),
  },
  zh: {
    word: 'nihao ',
    paragraph:
      'jintianzaoshangxiayule,wodaizheyusanzuoditiequgongsi.xiawuyoulianggehuiyi.wanshangdasuanhepengyouzaichezhanfujinchifan.ruguomingtiantianqihao,woxiangqugongyuansanbu.',
  },
};

const sentences = (name) =>
  readFileSync(new URL(`../data/japanese-${name}.tsv`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));

/** Each key's main-thread CPU in ms, between its two marks, with and without style and layout. */
function costsOfKeys(events) {
  const named = (pattern) =>
    events.filter(({ name }) => pattern.test(name)).sort((a, b) => a.ts - b.ts);
  const ends = named(/^drawn$/);
  const rendering = named(/^(Layout|UpdateLayoutTree)$/);
  return named(/^key$/).map(({ tts, tid }, at) => {
    const within = rendering.filter(
      (each) => each.tid === tid && each.tts >= tts && each.tts < ends[at].tts,
    );
    const whole = (ends[at].tts - tts) / 1000;
    return { whole, script: within.reduce((rest, { tdur = 0 }) => rest - tdur / 1000, whole) };
  });
}

async function typeIn({ page }, language) {
  const type = async (text) => {
    await page.evaluate((keys) => window.subject.type(keys), text);
    await page.waitForNetworkIdle({ idleTime: 300 });
    return (await page.evaluate(() => window.subject.bytesFetched())) / 1000;
  };
  const { word, paragraph } = TEXTS[language];
  await page.evaluate((name) => window.subject.start(name), language);
  const bytes = [await type(word), await type(paragraph)];
  const keys = paragraph.repeat(3);
  await page.tracing.start({ categories: ['devtools.timeline', 'blink.user_timing'] });
  await type(keys);
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()).toString());
  // In Japanese, Space is a conversion, which has its own target.
  const costs = costsOfKeys(traceEvents).filter((_, at) => language !== 'ja' || keys[at] !== ' ');
  const [whole, script] = [costs.map((each) => each.whole), costs.map((each) => each.script)];
  return [median(script), percentile(script, 0.99), percentile(whole, 0.99), ...bytes];
}

async function convertAll({ page }) {
  const convert = (reading) => page.evaluate((kana) => window.subject.convert(kana), reading);
  const accuracy = [];
  for (const name of ['tuning', 'held-out']) {
    const rows = sentences(name);
    let right = 0;
    for (const [reading, ...spellings] of rows)
      right += spellings.includes((await convert(reading)).text);
    accuracy.push([name, rows.length, right, (100 * right) / rows.length]);
  }
  const phrases = sentences('held-out')
    .map(([reading]) => reading)
    .join('')
    .match(/.{30}/g);
  const times = [];
  for (const phrase of phrases) {
    await convert(phrase);
    times.push((await convert(phrase)).time);
  }
  return { accuracy, slowest: percentile(times, 0.99) };
}

export async function run({ withCase }) {
  const ja = await withCase('input-methods', (tools) => typeIn(tools, 'ja'));
  const zh = await withCase('input-methods', (tools) => typeIn(tools, 'zh'));
  const { accuracy, slowest } = await withCase('input-methods', convertAll);
  printTable(
    'Input methods',
    [
      '',
      'Script per key, median (ms)',
      '99th percentile',
      'With layout',
      'First word (kB)',
      'With a paragraph (kB)',
    ],
    [
      ['Japanese', ...ja],
      ['Pinyin', ...zh],
    ],
  );
  printTable(
    'Japanese sentences right at the first Space',
    ['Set', 'Sentences', 'Right', '%'],
    accuracy,
  );
  printTargets('Input method targets, in ms at the 99th percentile', [
    ['A key in Japanese', ja[1], 2],
    ['A key in Pinyin', zh[1], 2],
    ['Converting 30 kana', slowest, 16],
  ]);
}
