import { AssistantForm, AssistantTextArea } from 'assistant-form/react';
import { useEffect, useRef, useState } from 'react';

const VALUES = { topic: 'First' };

/** Counts its renders' causes in the page, so that a test can wait for them. */
export function App() {
  const form = useRef(null);
  const [ticks, setTicks] = useState(0);
  const [text, setText] = useState('');
  const [sent, setSent] = useState('');
  useEffect(() => void Object.assign(window, { form, tick: () => setTicks((count) => count + 1) }), []);
  return (
    <main data-ticks={ticks}>
      <AssistantForm
        ref={form}
        className="wide"
        hidden={false}
        src="/plugin/"
        values={VALUES}
        {...(ticks === 0 && { promptFormat: 'tagged' })}
        onPromptReady={(event) => setSent(`${ticks} ${event.detail.values.topic}`)}
      />
      <AssistantTextArea
        label="Alone"
        value={text}
        onInput={(event) => setText(event.currentTarget.value.toUpperCase())}
      />
      <output>{sent}</output>
    </main>
  );
}
