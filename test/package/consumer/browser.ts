import { addLanguage, type AssistantForm, type Fetch, type PromptResult } from 'assistant-form';
import { loadAssistant } from 'assistant-form/core';

const form: AssistantForm = document.createElement('assistant-form');
const signedIn: Fetch = (url, init) => fetch(url, { ...init, credentials: 'include' });
form.fetch = signedIn;
form.values = { text: 'a', flag: true, list: ['a'] };
form.addEventListener('plugin-error', (event) => event.detail.message.trim());
document.addEventListener('prompt-ready', (event) => event.detail satisfies PromptResult);
document.querySelector('assistant-switch')!.value satisfies boolean;
addLanguage('fr', { 'form.reset': 'Effacer' });
(await loadAssistant({ files: {} })).values satisfies AssistantForm['values'];

// @ts-expect-error There are two formats.
form.promptFormat = 'plain';
// @ts-expect-error The form sets its status.
form.status = 'ready';
// @ts-expect-error A button has a list of colours.
document.createElement('assistant-button').color = 'Pink';
// @ts-expect-error The detail is typed.
window.addEventListener('prompt-ready', (event) => event.detail.text);
