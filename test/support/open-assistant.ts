import { loadAssistant } from '../../src/core.js';
import { pluginFiles } from './lua-source.js';

/** A plugin of these components, open until the test `t` ends. */
export async function openAssistant(t, components, after = '', options = {}) {
  const assistant = await loadAssistant({ files: pluginFiles(components, after) }, options);
  t.after(() => assistant.close());
  return assistant;
}

export const codes = (assistant) => assistant.diagnostics.map(({ code }) => code);
export const messages = (assistant) => assistant.diagnostics.map(({ message }) => message).join('\n');
export const promptOf = async (assistant) => (await assistant.buildPrompt()).prompt;
