import { componentMeta } from '../kit/component-meta.js';
import { line, text } from '../kit/samples.js';

export default {
  title: 'Layouts/Accordion section',
  ...componentMeta(
    'LAYOUT_ACCORDION_SECTION',
    { Name: 'advanced', HeaderText: 'Advanced options' },
    { children: [text('These are rarely needed.'), line('Glossary')] },
  ),
};

export const Expanded = { args: { IsExpanded: true } };

export const StyledHeader = {
  args: { HeaderIcon: 'Icons.Material.Filled.Tune', HeaderColor: 'Primary', HeaderTypo: 'h6' },
};

export const Scrolling = { args: { IsExpanded: true, MaxHeight: 90 } };
