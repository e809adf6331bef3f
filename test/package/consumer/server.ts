import { createServer } from 'node:http';
import { DiagnosticError, loadAssistant } from 'assistant-form/core';
import { createGateway, toNodeHandler } from 'assistant-form/node';

createServer(toNodeHandler(createGateway({ authorize: (request) => request.headers.has('Cookie') })));
const assistant = await loadAssistant({ files: {} });
(await assistant.buildPrompt()).prompt satisfies string;
new DiagnosticError('code', 'message').diagnostic.code satisfies string;

// @ts-expect-error A value is text, a flag or a list of texts.
assistant.setValues({ count: 1 });
