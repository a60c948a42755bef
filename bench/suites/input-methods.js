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

async function typeIn({ page, measure }, language) {
  const type = async (text) => {
    await page.evaluate((keys) => window.subject.type(keys), text);
    await page.waitForNetworkIdle({ idleTime: 300 });
    return (await page.evaluate(() => window.subject.bytesFetched())) / 1000;
  };
  const { word, paragraph } = TEXTS[language];
  await page.evaluate((name) => window.subject.start(name), language);
  const bytes = [await type(word), await type(paragraph)];
  const [whole, script] = [[], []];
  for (const key of paragraph.repeat(3)) {
    let time;
    const { rendering } = await measure(
      async () => (time = await page.evaluate((each) => window.subject.type(each), key)),
    );
    // In Japanese, Space is a conversion, which has its own target.
    if (language === 'ja' && key === ' ') continue;
    whole.push(time);
    script.push(time - rendering);
  }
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
