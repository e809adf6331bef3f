const form = document.querySelector('assistant-form');
form.values = { to: 'The team' };
form.addEventListener('prompt-ready', (event) => {
  document.querySelector('#prompt').textContent = event.detail.prompt;
});
