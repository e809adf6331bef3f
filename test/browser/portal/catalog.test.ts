import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { click, deepFocus, listen, mount, until } from '../../support/mount.js';
import { entry, find, mapStore, texts } from './set-up.js';

const ASSISTANTS = [
  entry('b', 'Travel', { categories: ['TRAVEL', 'BUSINESS'], description: 'Book a café.' }),
  entry('a', 'Minutes', { categories: ['BUSINESS'], translations: { de: { Minutes: 'Zusammenfassung' } } }),
  entry('c', '<b>Contracts</b>', { customCategories: ['Archive'] }),
  entry('d', 'Rewrite', { categories: ['CORE'] }),
];

async function show(properties = {}, assistants = ASSISTANTS) {
  const fetch = async () => Response.json({ version: 1, assistants });
  const catalog = Object.assign(document.createElement('assistant-catalog'), { src: '/all.json', fetch }, properties);
  await mount(html`${catalog}`);
  await catalog.settled();
  return catalog;
}

describe('<assistant-catalog>', () => {
  it('lists by category and title, in the language of its place', async () => {
    const catalog = await show();
    expect(texts(catalog, 'h2, a').join()).to.equal(
      'General,Rewrite,Business,Minutes,Travel,Travel,Travel,Archive,<b>Contracts</b>',
    );
    catalog.lang = 'de-CH';
    await find(catalog, 'h2', 'Allgemein');
    expect(texts(catalog, 'a').slice(1, 3)).to.deep.equal(['Travel', 'Zusammenfassung']);
  });

  it('finds words in any order and without accents, shows each match once, and says if there is none', async () => {
    const catalog = await show();
    await click(await find(catalog, 'input'));
    await sendKeys({ type: 'CAFE trav' });
    expect(texts(catalog, 'a')).to.deep.equal(['Travel']);
    await sendKeys({ type: 'x' });
    expect([texts(catalog, 'h2, a'), texts(catalog, '.note')]).to.deep.equal([[], ['No matches']]);
  });

  it('draws all of 200', async () => {
    const many = Array.from({ length: 200 }, (_, index) => entry(`a${index}`, `No. ${index}`));
    const catalog = await show({}, many);
    await until(() => catalog.shadowRoot.querySelectorAll('a').length === 200);
    expect([...catalog.shadowRoot.querySelectorAll('a')].at(-1).textContent).to.equal('No. 199');
  });

  it('tells the host which was chosen, with its absolute address', async () => {
    const catalog = await show();
    const events = listen(catalog, 'assistant-select');
    catalog.addEventListener('assistant-select', (event) => event.preventDefault());
    await click(await find(catalog, 'a', 'Minutes'));
    expect([events[0].detail.assistant.src, location.hash]).to.deep.equal([`${location.origin}/a/`, '']);
  });

  it("keeps each user's favourites in the browser, and the focus when one goes", async () => {
    const userKey = `user-${Math.random()}`;
    const first = await show({ userKey });
    await click(await find(first, '[aria-label="Favourite: Minutes"]'));
    first.remove();
    const catalog = await show({ userKey });
    await find(catalog, 'h2', 'Favourites');
    catalog.userKey = 'another';
    await until(() => !texts(catalog, 'h2').includes('Favourites'));
    catalog.userKey = userKey;
    await click(await find(catalog, '[aria-pressed=true]'));
    expect([texts(catalog, 'h2')[0], deepFocus().ariaLabel]).to.deep.equal(['General', 'Favourite: Minutes']);
  });

  it("gives a host's store nothing without a user", async () => {
    const store = mapStore();
    await click(await find(await show({ store }), '[part=favorite]'));
    expect([store.data.size, sessionStorage.length]).to.deep.equal([0, 1]);
  });

  it('says why it has not loaded, and tries again', async () => {
    const replies = [
      new Response('', { status: 503 }),
      new Response('<!doctype html>'),
      Response.json({ version: 1, assistants: [] }),
    ];
    const catalog = await show({ fetch: async () => replies.shift() });
    for (const cause of ['503', 'not JSON']) {
      await find(catalog, '[role=alert]', cause);
      await click(await find(catalog, '#retry'));
    }
    await find(catalog, '.note', 'There are no assistants yet.');
    expect(texts(catalog, '[role=alert]')).to.deep.equal([]);
  });
});
