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
    `:root { color-scheme: light dark; scrollbar-gutter: stable; }
[data-theme='light'] { color-scheme: light; }
[data-theme='dark'] { color-scheme: dark; }
body {
  margin: 0;
  background: light-dark(#f4f5fa, #0e0f13);
  color: light-dark(#1a1c22, #e4e5ec);
  font: 1rem/1.5 system-ui, sans-serif;
}
header, main { padding-inline: max(12px, 3vw, 50vw - 36rem); }
header { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; padding-block: 20px 12px; }
main { padding-block: 8px 48px; }
h1 { flex: auto; margin: 0; font-size: 1.5rem; font-weight: 600; }
header a { margin-inline-end: 8px; color: light-dark(#2456c9, #b1c5ff); font-size: 0.875rem; }
select {
  height: 2.25rem;
  padding-inline: 8px;
  border: 1px solid light-dark(#767a86, #8e919c);
  border-radius: 8px;
  background: light-dark(#fff, #16181d);
  color: inherit;
  font: inherit;
  font-size: 0.875rem;
}
@media (width < 30rem) { h1 { flex-basis: 100%; } }
@media print { header { display: none; } }
`,
  ],
]);
