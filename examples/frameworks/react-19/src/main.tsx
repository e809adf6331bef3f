import 'assistant-form';
import type {} from 'assistant-form/react'; // The tags' JSX types.
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

// Outside the component, since each new object is merged into what the user has entered.
const VALUES = { to: 'The team' };

function App() {
  const [prompt, setPrompt] = useState('');
  return (
    <>
      <assistant-form src="plugin.lua" values={VALUES} onprompt-ready={(event) => setPrompt(event.detail.prompt)} />
      <pre id="prompt">{prompt}</pre>
    </>
  );
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
