import 'assistant-form/elements/text-area.js';

document.createElement('assistant-text-area').value satisfies string;
// @ts-expect-error This entry does not register the form.
document.createElement('assistant-form').submit();
