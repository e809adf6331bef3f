import { componentMeta } from '../kit/component-meta.js';

const ARTICLE =
  '<title>Travel rules</title><article><h1>Travel rules</h1><p>Take the train where you can.</p></article>';

export default {
  title: 'Readers/Web content reader',
  ...componentMeta('WEB_CONTENT_READER', { Name: 'page' }, { properties: { pageFetcher } }),
};

async function pageFetcher(): Promise<Response> {
  return new Response(ARTICLE, { headers: { 'content-type': 'text/html' } });
}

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
