import '../../../src/components.js';
import { expect } from 'chai';
import { html } from 'lit';
import { deep, deepAll, mount, rendered, until } from '../../support/mount.js';

const PICTURE = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="400" height="200"/>`;

describe('assistant-heading', () => {
  it('has the rank after its level, at most 6', async () => {
    const ranks = [];
    for (const level of [1, undefined, 5, 6]) {
      const heading = await mount(html`<assistant-heading text="a" .level=${level}></assistant-heading>`);
      ranks.push(deep(heading, '[role=heading]').getAttribute('aria-level'));
    }
    expect(ranks).to.deep.equal(['2', '3', '6', '6']);
  });
});

describe('assistant-text', () => {
  it('keeps line breaks and shows markup as text', async () => {
    const text = await mount(html`<assistant-text .content=${'a\n<b>b</b>'}></assistant-text>`);
    expect(deep(text, 'p').innerText).to.equal('a\n<b>b</b>');
  });
});

describe('assistant-list', () => {
  it('links only to http, https and mailto, and shows the rest as text', async () => {
    const good = ['https://example.org/', 'mailto:desk@example.org'];
    const items = [...good, 'javascript:void 0', 'data:text/html,a', '/admin', undefined].map((href) => ({
      type: 'LINK',
      text: 'Entry',
      href,
    }));
    const list = await mount(html`<assistant-list .items=${items}></assistant-list>`);
    const links = deepAll(list, 'a').map(({ href, target, rel }) => [href, target, rel]);
    expect(links).to.deep.equal(good.map((href) => [href, '_blank', 'noopener noreferrer']));
    expect(deepAll(list, 'li').map((item) => item.textContent.trim())).to.deep.equal(Array(6).fill('Entry'));
  });
});

describe('assistant-image', () => {
  it('loads no other kind of URL', async () => {
    for (const src of ['/picture.png', 'plugin://a.png', 'file:///a.png', 'javascript:void 0']) {
      const image = await mount(html`<assistant-image src=${src} alt="Chart"></assistant-image>`);
      expect(deep(image, 'img'), src).to.equal(undefined);
      expect(deep(image, '[part=missing]').textContent).to.contain('Chart');
    }
  });

  it('shows its description while it is broken, and recovers', async () => {
    const image = await mount(html`<assistant-image src="data:image/png," alt="Chart"></assistant-image>`);
    await until(() => deep(image, '[part=missing]'));
    image.src = PICTURE;
    await rendered(image);
    await deep(image, 'img').decode();
    expect(deep(image, 'img').referrerPolicy).to.equal('no-referrer');
  });

  it('shows an SVG without a size, also in a row', async () => {
    const src = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"/>';
    const row = await mount(html`<div style="display: flex"><assistant-image src=${src}></assistant-image></div>`);
    const picture = deep(row.firstElementChild, 'img');
    await until(() => picture.offsetWidth > 0);
    expect(picture.offsetHeight).to.equal(picture.offsetWidth);
  });

  it('keeps the picture inside the size that its element is given', async () => {
    for (const style of ['max-width: 100px', 'height: 50px', 'max-height: 50px']) {
      const image = await mount(html`<assistant-image src=${PICTURE} style=${style}></assistant-image>`);
      await deep(image, 'img').decode();
      const { width, height } = deep(image, 'img').getBoundingClientRect();
      expect([width, height], style).to.deep.equal([100, 50]);
    }
  });
});
