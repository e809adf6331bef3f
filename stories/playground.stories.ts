import { html } from 'lit';
import { EXAMPLES } from '../examples/playground/examples.js';
import '../examples/playground/playground.js';

export default {
  title: 'Forms/Playground',
  tags: ['!autodocs'],
  parameters: { controls: { disable: true } },
};

/** Edit the Lua, and the form, its problems and its prompt follow. */
export const Playground = {
  render: () =>
    html`<plugin-playground storage-key="playground" .examples=${EXAMPLES}
      ><strong>Playground</strong></plugin-playground
    >`,
};
