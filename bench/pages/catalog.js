import { firstPaint, frame } from './timing.js';

export const viewOf = (catalog) => ({ fields: () => [...(catalog.shadowRoot?.querySelectorAll('.tile') ?? [])] });

/** The milliseconds from each change of the search box to the end of the frame that shows its matches. */
export async function timeSearch(queries) {
  const { shadowRoot } = document.querySelector('assistant-catalog');
  const [input, times] = [shadowRoot.querySelector('input'), []];
  for (const value of queries) {
    const { began, at } = await frame(() => Object.assign(input, { value }).dispatchEvent(new Event('input')));
    const shown = [...shadowRoot.querySelectorAll('.tile:not([hidden])')];
    if (shown.length === 0 || !shown.every((tile) => tile.textContent.toLowerCase().includes(value)))
      throw new Error(`The frame does not show the matches of "${value}".`);
    times.push(at - began);
    await new Promise((next) => setTimeout(next, 100));
  }
  return times;
}

/** Gives a user so many results in the browser's storage. */
export async function storeResults(user, count) {
  const opening = indexedDB.open('assistant-form', 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore('user-data');
  await new Promise((opened) => (opening.onsuccess = opened));
  const table = opening.result.transaction('user-data', 'readwrite').objectStore('user-data');
  const [head, text] = [{ version: 1, assistant: 'a0', title: 'Minutes' }, 'We move in March. '.repeat(200)];
  for (let index = 0; index < count; index++) {
    const id = `${Date.now() - index * 60_000}-x-${index}`;
    table.put({ ...head, excerpt: text.slice(0, 160) }, [user, `summary/${id}`]);
    table.put({ ...head, values: { text } }, [user, `result/${id}`]);
  }
  await new Promise((stored) => (table.transaction.oncomplete = stored));
}

/** The milliseconds from adding a portal to the paint of its user's three newest results. */
export async function timeRecent(userKey) {
  await new Promise((resolve) => setTimeout(resolve, Math.random() * 17));
  const start = performance.now();
  const portal = Object.assign(document.createElement('assistant-portal'), { catalog: '/catalog/index.json', userKey });
  document.querySelector('main').replaceChildren(portal);
  const fields = () => [...portal.shadowRoot.querySelectorAll('#recent a')].filter((link) => link.checkVisibility());
  return (await firstPaint({ fields }, 3)).at - start;
}
