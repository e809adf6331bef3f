export type IconShape = readonly [tag: string, attributes: Readonly<Record<string, string>>];

const IDENTIFIER = /^@?Icons\.Material\.(Filled|Outlined|Rounded|Sharp|TwoTone)\.(\w+)$/;

/** The shapes of a MudBlazor icon such as `Icons.Material.Filled.Home`, or nothing for an unknown one. */
export async function loadIcon(identifier: string): Promise<readonly IconShape[] | undefined> {
  const [, style, name] = IDENTIFIER.exec(identifier.trim()) ?? [];
  if (name === undefined) return undefined;
  const { chunks } = await import('./generated/icons/icon-index.js');
  const chunk = await chunks.findLast(([firstName]) => firstName <= name)?.[1]();
  const icon = chunk?.default.find(([known]) => known === name);
  return style === 'Outlined' ? icon?.[2] : icon?.[1];
}
