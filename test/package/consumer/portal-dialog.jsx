// A portal in a dialog with a focus trap, routed by React.
import * as Dialog from '@radix-ui/react-dialog';
import { AssistantPortal } from 'assistant-form/react';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

function App() {
  const [route, setRoute] = useState('');
  return (
    <Dialog.Root open>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Assistants</Dialog.Title>
        <button onClick={() => setRoute('')}>Home</button>
        <AssistantPortal
          catalog="catalog.json"
          noRouting
          route={route}
          onRouteChange={({ detail }) => setRoute(detail.route)}
        />
      </Dialog.Content>
    </Dialog.Root>
  );
}

createRoot(document.querySelector('main')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
