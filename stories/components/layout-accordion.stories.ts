import { component, componentMeta } from '../kit/component-meta.js';
import { line, text } from '../kit/samples.js';

const section = (HeaderText: string, props: object, ...children) =>
  component('LAYOUT_ACCORDION_SECTION', { Name: HeaderText.toLowerCase(), HeaderText, ...props }, children);

const children = [
  section('Audience', { IsExpanded: true }, line('Readers')),
  section('Tone', {}, text('Formal, unless the notes say otherwise.')),
  section('Sources', { IsDisabled: true }, text('None yet.')),
];

export default { title: 'Layouts/Accordion', ...componentMeta('LAYOUT_ACCORDION', {}, { children }) };

export const Default = {};

export const Outlined = { args: { HasOutline: true, AllowMultiSelection: true } };

export const DenseAndRaised = { args: { IsDense: true, Elevation: 2 } };
