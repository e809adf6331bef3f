export type IconShape = readonly [tag: string, attributes: Readonly<Record<string, string>>];

type Icon = [name: string, ...styles: IconShape[][]];
export type IconChunks = [firstName: string, load: () => Promise<{ default: Icon[] }>][];

const IDENTIFIER = /^@?Icons\.Material\.(Filled|Outlined|Rounded|Sharp|TwoTone)\.(\w+)$/;
const LUCIDE = /^@?lucide:([a-z\d-]+)$/i;

/** Lucide's icons are drawn with lines, and Material's are filled. */
const LINES = {
  fill: 'none',
  stroke: 'currentColor',
  'stroke-width': '2',
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
};

/** The shapes of an icon such as `Icons.Material.Filled.Home` or `lucide:house`, or nothing for an unknown one. */
export async function loadIcon(identifier: string): Promise<readonly IconShape[] | undefined> {
  const lucideName = LUCIDE.exec(identifier.trim())?.[1]?.toLowerCase();
  if (lucideName) {
    const icon = await findIcon(await import('./generated/lucide/icon-index.js'), lucideName);
    return icon?.[1]?.map(([tag, attributes]) => [tag, { ...LINES, ...attributes }]);
  }
  const [, style, name] = IDENTIFIER.exec(identifier.trim()) ?? [];
  if (name === undefined) return undefined;
  const icon = await findIcon(await import('./generated/icons/icon-index.js'), name);
  return style === 'Outlined' ? icon?.[2] : icon?.[1];
}

async function findIcon({ chunks }: { chunks: IconChunks }, name: string): Promise<Icon | undefined> {
  const chunk = await chunks.findLast(([firstName]) => firstName <= name)?.[1]();
  return chunk?.default.find(([known]) => known === name);
}
