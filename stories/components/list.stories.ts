import { componentMeta } from '../kit/component-meta.js';

const Items = ['Decisions', 'Open questions', 'Tasks'].map((Text) => ({ Type: 'TEXT', Text }));

export default { title: 'Content/List', ...componentMeta('LIST', { Items }) };

export const Plain = {};

export const IconsAndLinks = {
  args: {
    Items: [
      { Type: 'TEXT', Text: 'Public information', Icon: 'Icons.Material.Filled.CheckCircle', IconColor: 'Success' },
      { Type: 'TEXT', Text: 'No personal data', Icon: 'Icons.Material.Filled.Block', IconColor: 'Error' },
      { Type: 'LINK', Text: 'Writing guide', Href: 'https://example.org/guide' },
      { Type: 'LINK', Text: 'Ask the service desk', Href: 'mailto:desk@example.org' },
    ],
  },
};
