import { median, percentile } from '../harness.js';
import { medians, printTable, printTargets } from '../report.js';
import { OWN_SETS, readSentences } from '../sentences.js';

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
  const { paragraph } = TEXTS[language];
  await page.evaluate((name) => window.subject.start(name), language);
  const [word, all] = [await type(TEXTS[language].word), await type(paragraph)];
  const keys = paragraph.repeat(3);
  await page.tracing.start({ categories: ['devtools.timeline', 'blink.user_timing'] });
  await type(keys);
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()).toString());
  const costs = costsOfKeys(traceEvents);
  const [whole, script] = [costs.map((each) => each.whole), costs.map((each) => each.script)];
  // In Japanese, Space is a conversion, which has its own target.
  const typing = script.filter((_, at) => language !== 'ja' || keys[at] !== ' ');
  const slowest = [typing, script, whole].map((times) => percentile(times, 0.99));
  return { median: median(typing), key: slowest[0], any: slowest[1], whole: slowest[2], word, all };
}

async function slowestConversion({ page }) {
  const convert = (reading) => page.evaluate((kana) => window.subject.convert('ja', kana), reading);
  const readings = readSentences(OWN_SETS[0]).rows.map(([reading]) => reading);
  const times = [];
  for (const phrase of readings.join('').match(/.{30}/g)) {
    await convert(phrase);
    times.push((await convert(phrase)).time);
  }
  return percentile(times, 0.99);
}

export async function run({ withCase }, { rounds, dictionaries }) {
  const job = (language) => () => withCase('input-methods', (tools) => typeIn(tools, language));
  const { ja, zh } = await medians({ ja: job('ja'), zh: job('zh') }, Math.min(rounds, 3));
  printTable(
    'Input methods',
    [
      '',
      'Script per key, median (ms)',
      '99th percentile',
      'With conversions',
      'With layout too',
      'First word (kB)',
      'With a paragraph (kB)',
    ],
    [
      ['Japanese', ...Object.values(ja)],
      ['Pinyin', ...Object.values(zh)],
    ],
  );
  printTargets('Input method targets, with times in ms at the 99th percentile', [
    // Another folder is taken to be Mozc's.
    ['A key in Japanese', ja.key, dictionaries ? 4 : 2],
    ['A key in Pinyin', zh.key, 2],
    ['Converting 30 kana', await withCase('input-methods', slowestConversion), 16],
    ['kB for a first Japanese word', ja.word, 1500],
  ]);
}
