import type { Preview } from '@storybook/web-components-vite';
import { htmlOf } from '../stories/kit/html-source.js';
import { DocsPage } from './docs-page.js';
import { describeTag } from './element-docs.js';
import { pageAround } from './page-around.js';
import './preview.css';
import { SWITCHES } from './switches.js';

const toolbar = (title: string, icon: string, choices: Record<string, string>) => ({
  description: title,
  toolbar: { icon, dynamicTitle: true, items: Object.entries(choices).map(([value, title]) => ({ value, title })) },
});

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [pageAround],
  globalTypes: {
    ...Object.fromEntries(Object.entries(SWITCHES).map(([name, facts]) => [name, toolbar(...facts)])),
    lua: toolbar('Lua', 'markup', { shown: 'With Lua', hidden: 'Without Lua' }),
  },
  initialGlobals: { scheme: 'light', brand: 'default', language: 'en', direction: 'auto', lua: 'shown' },
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true },
    options: {
      storySort: {
        order: [
          'Overview',
          'Forms',
          ['Assistant form'],
          'Fields',
          'Pickers',
          'Readers',
          'Buttons',
          'Content',
          'Layouts',
        ],
      },
    },
    docs: {
      page: DocsPage,
      codePanel: true,
      story: { autoplay: true },
      extractComponentDescription: describeTag,
      source: {
        language: 'html',
        transform: (source: string, { component, originalStoryFn, args, parameters }) =>
          component ? htmlOf({ render: originalStoryFn, args, parameters }) : source,
      },
    },
  },
};

export default preview;
