import { gateway } from './settings.js';

const byId = (id) => document.getElementById(id);
const form = byId('form');

form.profiles = [
  { id: 'support', name: 'Support', needToKnow: 'I answer customers.', actions: 'Use plain words.' },
  { id: 'engineering', name: 'Engineering', needToKnow: 'I develop software.', actions: 'Be exact and brief.' },
];

if (gateway) {
  const config = Object.assign(document.createElement('assistant-config'), { gateway });
  const main = document.querySelector('main');
  main.before(config);
  config.append(main);
}

/** A new element for each assistant, so that no answer outlasts its form. */
function prepareAnswer() {
  const answer = Object.assign(document.createElement('assistant-answer'), { for: form.id });
  form.contentCleaner = answer.contentCleaner;
  byId('answer').replaceChildren(answer);
}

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
  if (gateway) prepareAnswer();
}

form.addEventListener('prompt-ready', (event) => {
  showMessages(event.detail.messages);
  if (!gateway) byId('result-title').focus();
});
byId('scheme').addEventListener('change', ({ target }) => (document.documentElement.style.colorScheme = target.value));
byId('language').addEventListener('change', ({ target: { value: lang } }) => {
  for (const element of [form, byId('answer')]) Object.assign(element, { lang, dir: lang === 'ar' ? 'rtl' : 'ltr' });
});
addEventListener('hashchange', openAssistant);
openAssistant();
