import { expect } from '@open-wc/testing';
import { createJapanese } from '../../src/input-methods/japanese/index.js';
import { createPinyin } from '../../src/input-methods/pinyin/index.js';
import { setUp } from '../input-client/set-up.js';
import { type } from '../support/input.js';
import { recordErrors, replace } from '../support/observe.js';
import { until } from '../support/page.js';
import { composed, folder, offered } from './set-up.js';

/** Serves these files in place of a folder's, and returns the options that name it. */
function serve(files) {
  replace(window, 'fetch', async (url) => {
    const content = files[url.split('/').at(-1)];
    if (!content) return new Response('', { status: 404 });
    return new Response(new Blob([content]).stream().pipeThrough(new CompressionStream('gzip')));
  });
  return folder('served');
}

const indexOf = (format) => JSON.stringify({ format, starts: [''] });

describe('a dictionary folder', () => {
  it('of format 1 converts Japanese, digits included', async () => {
    const options = serve({
      'index.bin': indexOf(1),
      'connections.bin': new Uint8Array(4).fill(85),
      '0.bin': ' が\t,100,1,<\nねこ\t猫,300,1\t寝子,500,1\nびき\t匹,300,1,<',
    });
    const { client } = await setUp(createJapanese(options));
    await type('nekoga3biki ');
    await composed(client, '猫が3匹');
    expect(client.candidates[1]).to.equal('寝子が');
  });

  it('of format 1 converts pinyin, a syllable at a time where it is abbreviated', async () => {
    const options = serve({
      'index.bin': indexOf(1),
      '0.bin': ' hao\t好,60\n ni\t你,50\nxian\t西安,90,22\nzhongguo\t中国,60,53',
    });
    const { client } = await setUp(createPinyin(options));
    await type('zhognguonh');
    await offered(client, '中国你好');
  });

  it('of a later format is refused by name, and the kana stay', async () => {
    const errors = recordErrors();
    const { client } = await setUp(createJapanese(serve({ 'index.bin': indexOf(3) })));
    await type('neko ');
    await until(() => errors.length);
    expect(errors[0].message).to.contain('format 3');
    expect(client.composedString).to.equal('ねこ');
  });
});
