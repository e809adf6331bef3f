import { component, componentMeta } from '../kit/component-meta.js';

const button = (Text: string, props = {}) => component('BUTTON', { Name: Text.toLowerCase(), Text, ...props });
const iconButton = (Text: string) => button(Text, { IsIconButton: true, StartIcon: `Icons.Material.Filled.${Text}` });
const MIXED = [button('Keep'), button('Archive'), button('Delete', { Color: 'Error' })];

export default {
  title: 'Buttons/Button group',
  ...componentMeta('BUTTON_GROUP', {}, { children: [button('Draft'), button('Shorten'), button('Check')] }),
};

export const Filled = { args: { Color: 'Primary' } };

export const Outlined = { args: { Variant: 'Outlined', Size: 'Small' } };

export const Vertical = { args: { Vertical: true, DropShadow: false } };

/** A button keeps a variant, colour or size that is not the default. */
export const OwnStyles = { args: { Color: 'Primary' }, parameters: { children: MIXED } };

/** The same buttons: now the group decides. */
export const OverrideStyles = { args: { Color: 'Primary', OverrideStyles: true }, parameters: { children: MIXED } };

export const IconButtons = { parameters: { children: ['Undo', 'Refresh', 'Redo'].map(iconButton) } };
