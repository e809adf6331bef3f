import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import '../src/index.js';
import { CATALOG_URL, catalogServer } from './kit/sample-catalog.js';

export default {
  title: 'Forms/Catalogue',
  component: 'assistant-catalog',
  args: { assistants: 4 },
  argTypes: { assistants: { control: { type: 'range', max: 200 } } },
  render: (args) =>
    html`${keyed(
      args.assistants,
      html`<assistant-catalog
        src=${CATALOG_URL}
        .fetch=${catalogServer(args)}
        @assistant-select=${(event: Event) => event.preventDefault()}
      ></assistant-catalog>`,
    )}`,
  play: ({ canvasElement }) => canvasElement.querySelector('assistant-catalog').settled(),
};

/** The control `assistants` goes up to 200. */
export const Assistants = {};

export const Empty = { args: { assistants: 0 } };

export const NotLoaded = { args: { status: 503 } };
