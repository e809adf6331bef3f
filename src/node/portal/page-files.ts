/** It shows on both themes. */
const GREY = '#7d818d';
const CIRCLE = 'M12 3a9 9 0 0 0 0 18 9 9 0 0 0 0-18';

function drawing(color: string, path: string): string {
  const pen = `fill="none" stroke="${color}" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="${path}" ${pen}/></svg>`;
  return `url("data:image/svg+xml,${encodeURIComponent(svg)}")`;
}

/** The page's own script and styles, by their names. The policy allows neither inside the page. */
export const PAGE_FILES: ReadonlyMap<string, string> = new Map([
  [
    'portal.js',
    `let assistant = '';
const showTitle = () => (document.title = [assistant, document.querySelector('h1').textContent].filter(Boolean).join(' · '));

document.addEventListener('route-change', ({ detail }) => {
  assistant = detail.title;
  showTitle();
});

// The server reads the cookies. A reload would end an answer under way, so only the header is fetched again.
document.addEventListener('change', async ({ target }) => {
  if (!target.matches('header select')) return;
  document.cookie = 'assistant-' + target.id + '=' + target.value + '; max-age=34560000; samesite=lax';
  const root = document.documentElement;
  if (target.id === 'theme') return void (root.dataset.theme = target.value);
  const chosen = target.value;
  const page = new DOMParser().parseFromString(await (await fetch('./')).text(), 'text/html');
  if (!target.isConnected || target.value !== chosen || !page.querySelector('assistant-portal')) return;
  Object.assign(root, { lang: page.documentElement.lang, dir: page.documentElement.dir });
  document.querySelector('header').replaceWith(page.querySelector('header'));
  document.getElementById('lang').focus();
  showTitle();
});
`,
  ],
  [
    'portal.css',
    `:root { color-scheme: light dark; overflow-y: scroll; }
[data-theme='light'] { color-scheme: light; }
[data-theme='dark'] { color-scheme: dark; }
body {
  margin: 0;
  background: light-dark(#f4f5fa, #0e0f13);
  color: light-dark(#1a1c22, #e4e5ec);
  font: 1rem/1.5 system-ui, sans-serif;
}
header, main { padding-inline: max(12px, 3vw, 50vw - 36rem); }
header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px;
  padding-block: 10px;
  border-bottom: 1px solid light-dark(#d5d8e1, #41444e);
  background: light-dark(#fff, #16181d);
}
main { padding-block: clamp(12px, 2.5vw, 28px) 48px; }
h1 { display: flex; flex: auto; align-items: center; gap: 10px; margin: 0; font-size: 1.25rem; font-weight: 600; }
h1::before {
  content: '';
  width: 2rem;
  height: 2rem;
  border-radius: 10px;
  background: ${drawing('#fff', 'M5 5h5v5H5zM14 5h5v5h-5zM5 14h5v5H5zM16.5 13.5v6M13.5 16.5h6')} center / 70% no-repeat #2456c9;
}
header a { padding: 8px; color: light-dark(#2456c9, #b1c5ff); font-size: 0.875rem; }
select {
  appearance: none;
  field-sizing: content;
  height: 2.5rem;
  padding-inline: 2.375rem 0.875rem;
  border: none;
  border-radius: 1.25rem;
  background: var(--icon) 0.625rem / 1.25rem no-repeat light-dark(#fff, #16181d);
  color: inherit;
  font: inherit;
  font-size: 0.875rem;
  cursor: pointer;
}
select:dir(rtl) { background-position: right 0.625rem center; }
select:hover { background-color: light-dark(#ebedf3, #2a2d34); }
#lang { --icon: ${drawing(GREY, `${CIRCLE}M3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18`)}; }
#theme { --icon: ${drawing(GREY, `${CIRCLE}M12 3v18M12 8h8M12 12h9M12 16h8`)}; }
@media (width < 30rem) {
  select { width: 2.5rem; padding-inline: 2.5rem 0; }
  header a { order: 1; flex-basis: 100%; padding: 2px 0; }
}
@media print { header { display: none; } }
`,
  ],
]);
