import { expect } from '@open-wc/testing';
import { css, html, LitElement } from 'lit';
import '../../src/index.js';
import { partOf, render } from '../support/page.js';
import { SAMPLES } from '../support/samples.js';

const TAGS = [...Object.keys(SAMPLES), 'ns-segment', 'ns-responder', 'ns-spacer'];

for (const tag of TAGS) {
  describe(`a subclass of <${tag}>`, () => {
    const Base = customElements.get(tag);
    class Mine extends Base {
      static properties = { badge: { reflect: true } };
      static styles = [
        Base.styles,
        css`
          mark {
            color: rgb(1, 2, 3);
          }
        `,
      ];
      log = [];
      constructor() {
        super();
        this.addController({
          hostConnected: () => this.log.push('connected'),
          hostDisconnected: () => this.log.push('disconnected'),
        });
      }
      firstUpdated() {
        this.log.push('first');
      }
      updated(changed) {
        super.updated(changed);
        if (changed.has('badge')) this.log.push(`badge was ${changed.get('badge')}`);
      }
      render() {
        return html`${super.render()}<mark>${this.badge}</mark>`;
      }
    }
    customElements.define(`my-${tag}`, Mine);

    it("has Lit's properties, controllers, lifecycle and styles", async () => {
      const { mine } = await render(`<my-${tag} id="mine" badge="1"></my-${tag}>`);
      mine.badge = '2';
      await mine.updateComplete;
      const mark = mine.shadowRoot.querySelector('mark');
      expect(mine).to.be.instanceOf(LitElement);
      expect([mark.textContent, mine.getAttribute('badge')]).to.eql(['2', '2']);
      expect(getComputedStyle(mark).color).to.equal('rgb(1, 2, 3)');
      mine.remove();
      expect(mine.log).to.eql([
        'connected',
        'first',
        'badge was undefined',
        'badge was 1',
        'disconnected',
      ]);
    });

    if (!SAMPLES[tag]) return;
    it('goes on working', async () => {
      const { markup, open } = SAMPLES[tag];
      const { root } = await render(markup.replaceAll(new RegExp(`${tag}(?=[ >])`, 'g'), 'my-$&'));
      const mine = root.querySelector(`my-${tag}`);
      await open(mine);
      await mine.updateComplete;
      expect(mine.shadowRoot.querySelectorAll('mark')).to.have.length(1);
    });
  });
}

describe('subclasses among our elements', () => {
  it('count as segments, menus and windows', async () => {
    const { control, window, field, segment, menu } = await render(`
      <my-ns-window id="window"><input id="field"></my-ns-window>
      <my-ns-segmented-control id="control" value="B">
        <ns-segment>A</ns-segment>
        <my-ns-segment id="segment">B<my-ns-menu id="menu">x</my-ns-menu></my-ns-segment>
      </my-ns-segmented-control>`);
    field.focus();
    expect([control.segmentCount, control.selectedSegment, window.isKeyWindow]).to.eql([
      2,
      1,
      true,
    ]);
    expect(segment.menu === menu).to.be.true;
  });

  it('hear of our properties in `changed`, which still reach their attributes at once', async () => {
    const seen = [];
    customElements.define(
      'my-watching-cell',
      class extends customElements.get('ns-action-cell') {
        willUpdate(changed) {
          seen.push(changed.get('label'));
        }
      },
    );
    const { cell } = await render('<my-watching-cell id="cell" label="Old"></my-watching-cell>');
    cell.label = 'New';
    expect(cell.getAttribute('label')).to.equal('New');
    await cell.updateComplete;
    expect([seen.at(-1), partOf(cell, 'label').textContent]).to.eql(['Old', 'New']);
  });
});

describe('an element', () => {
  it('that was never connected has nothing to wait for', async () => {
    expect(await document.createElement('ns-window').updateComplete).to.be.true;
  });

  for (const tag of ['ns-window', 'ns-responder', 'ns-input-client']) {
    it(`<${tag}> lays its content out at once, for an editor that measures itself`, async () => {
      const { root } = await render('');
      root.innerHTML = `<${tag}><div style="height: 30px"></div></${tag}>`;
      expect(root.querySelector('div').offsetHeight).to.equal(30);
    });
  }
});
