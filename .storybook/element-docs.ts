import manifest from '../dist/custom-elements.json';

const ELEMENTS = new Map(
  manifest.modules.flatMap((module) => module.declarations).map((element) => [element.tagName, element]),
);

export const describeTag = (tag: string): string => ELEMENTS.get(tag)?.description ?? '';

const code = (text?: string): string => (text ? `\`${text}\`` : '');
const cell = (text = ''): string => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

function table(title: string, columns: string[], rows: (string | undefined)[][]): string {
  if (rows.length === 0) return '';
  const lines = [columns, columns.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`);
  return `### ${title}\n\n${lines.join('\n')}\n\n`;
}

const named = (title: string, entries = []): string =>
  table(
    title,
    ['Name', 'Meaning'],
    entries.map(({ name, description }) => [code(name) || '(default)', description]),
  );

/** What a page's script and style sheet can use of an element, as Markdown. */
export function referenceOf(tag: string): string {
  const { members = [], events, slots, cssParts, cssProperties = [] } = ELEMENTS.get(tag) ?? {};
  const properties = members
    .filter(({ kind }) => kind === 'field')
    .map((field) => [code(field.name), code(field.attribute), code(field.type?.text), field.description]);
  const methods = members
    .filter(({ kind }) => kind === 'method')
    .map(({ name, parameters = [], description }) => ({
      name: `${name}(${parameters.map((parameter) => parameter.name).join(', ')})`,
      description,
    }));
  const tokens = [...Map.groupBy(cssProperties, ({ description }) => description)].map(([description, group]) => [
    ...['name', 'default'].map((key) => group.map((token) => code(token[key])).join('<br/>')),
    description,
  ]);
  return [
    `## ${code(`<${tag}>`)}\n\n`,
    table('Properties', ['Property', 'Attribute', 'Type', 'Meaning'], properties),
    named('Methods', methods),
    named('Events', events),
    named('Slots', slots),
    named('Parts', cssParts),
    table('CSS properties', ['Name', 'Default', 'Used for'], tokens),
  ].join('');
}
