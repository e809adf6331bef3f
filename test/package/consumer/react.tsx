import type { AssistantForm as FormElement } from 'assistant-form';
import {
  AssistantAnswer,
  AssistantCatalog,
  AssistantForm,
  AssistantPortal,
  AssistantTextArea,
} from 'assistant-form/react';
import { createRef } from 'react';

const form = createRef<FormElement>();

export const right = [
  <AssistantForm ref={form} src="a.lua" className="wide" onPromptReady={(event) => event.detail.prompt.trim()} />,
  <AssistantTextArea label="A" isSingleLine onInput={(event) => event.currentTarget.value.trim()} />,
  <AssistantAnswer onAnswerEnd={(event) => event.detail.text.trim()} />,
  <AssistantCatalog src="all.json" onAssistantSelect={(event) => event.detail.assistant.src.trim()} />,
  <AssistantPortal noRouting route="" onRouteChange={(event) => event.detail.route.trim()} />,
  <assistant-form key="a" ref={form} prompt-format="tagged" onvalues-change={(event) => event.detail.values} />,
];

export const wrong = [
  // @ts-expect-error There are two formats.
  <AssistantForm promptFormat="plain" />,
  // @ts-expect-error The form sets its status.
  <AssistantForm status="ready" />,
  // @ts-expect-error The detail is typed.
  <assistant-form onprompt-ready={(event) => event.detail.text} />,
];
