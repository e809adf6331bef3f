import { componentMeta } from '../kit/component-meta.js';

const pageFetcher = async (): Promise<Response> =>
  new Response('<h1>Travel rules</h1><p>Take the train where you can.</p>', {
    headers: { 'content-type': 'text/html' },
  });

export default {
  title: 'Readers/Web content reader',
  ...componentMeta('WEB_CONTENT_READER', { Name: 'page' }, { properties: { pageFetcher } }),
};

/** In these stories, every address gives the same sample page. */
export const Closed = {};

export const Preselected = { args: { Preselect: true } };

/** The second switch shows only if the host has a content cleaner. */
export const WithCleaner = {
  args: { Preselect: true, PreselectContentCleanerAgent: true },
  parameters: { properties: { pageFetcher, contentCleaner: async (text: string) => text.trim() } },
};

export const Loaded = {
  args: { Preselect: true },
  parameters: { properties: { pageFetcher, value: '# Travel rules\n\nTake the train where you can.' } },
};
