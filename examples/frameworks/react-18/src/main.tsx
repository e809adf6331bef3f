import { AssistantForm } from 'assistant-form/react';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

// Outside the component, since each new object is merged into what the user has entered.
const VALUES = { to: 'The team' };

function App() {
  const [prompt, setPrompt] = useState('');
  return (
    <>
      <AssistantForm src="plugin.lua" values={VALUES} onPromptReady={(event) => setPrompt(event.detail.prompt)} />
      <pre id="prompt">{prompt}</pre>
    </>
  );
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
