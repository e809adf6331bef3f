const byId = (id) => document.getElementById(id);
const form = byId('form');

form.profiles = [
  { id: 'support', name: 'Support', needToKnow: 'I answer customers.', actions: 'Use plain words.' },
  { id: 'engineering', name: 'Engineering', needToKnow: 'I develop software.', actions: 'Be exact and brief.' },
];

function showMessages(messages) {
  byId('hint').hidden = Boolean(messages);
  byId('messages').hidden = !messages;
  for (const { role, content } of messages ?? []) {
    byId(role).textContent =
      typeof content === 'string' ? content : content.map((part) => part.text ?? '[image]').join('\n\n');
  }
}

function openAssistant() {
  const links = [...document.querySelectorAll('nav a[href^="#"]')];
  const current = links.find((link) => link.hash === location.hash) ?? links[0];
  for (const link of links) link.setAttribute('aria-current', link === current ? 'page' : 'false');
  form.src = `/plugins/${current.hash.slice(1)}/`;
  showMessages(undefined);
}

form.addEventListener('prompt-ready', (event) => {
  showMessages(event.detail.messages);
  byId('result-title').focus();
});
byId('scheme').addEventListener('change', ({ target }) => (document.documentElement.style.colorScheme = target.value));
byId('language').addEventListener('change', ({ target }) => (form.lang = target.value));
addEventListener('hashchange', openAssistant);
openAssistant();
