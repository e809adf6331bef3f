import { BREAKPOINT_WIDTHS } from './vocabulary.js';

export interface UtilityRule {
  /** `$primary` stands for that colour of the theme, `$corner` for its small corner, and `$shadow` for its shadow. */
  readonly declarations: string;
  /** The form's width, in px, from which it applies. */
  readonly minWidth: number;
  /** Of two classes that set one property, the higher rank wins, as in MudBlazor's style sheet. */
  readonly rank: number;
}

/** A pattern of names, in which `@` is the place for a breakpoint, and what such a name declares. */
type Family = readonly [pattern: string, declare: (...parts: string[]) => string];

const STEP = '(1?\\d|20)';
const COLOR = '(primary|secondary|tertiary|info|success|warning|error|dark)';
const SIDES: Record<string, string> = {
  t: '-top',
  r: '-right',
  l: '-left',
  b: '-bottom',
  s: '-inline-start',
  e: '-inline-end',
  x: '-inline',
  y: '-block',
};
/** In small corners, which are 8 px unless a theme changes them. */
const RADII: Record<string, number> = { '': 0.5, 0: 0, sm: 0.25, lg: 1, xl: 3 };
const FLEXES: Record<string, string> = { 1: '1 1 0%', initial: '0 1 auto' };
const ORDERS: Record<string, string> = { first: '-9999', last: '9999' };

const length = (step: string): string => (step === 'auto' ? step : `${Number(step.replace('n', '-')) * 4}px`);
const placement = (name: string): string => name.replace(/^(start|end)/, 'flex-$1');

function corners(rows: string, columns: string, radius: string): string {
  const isLogical = /[se]/.test(columns);
  const side = (letter: string): string =>
    isLogical ? (/[ts]/.test(letter) ? '-start' : '-end') : (SIDES[letter] as string);
  return [...rows].flatMap((y) => [...columns].map((x) => `border${side(y)}${side(x)}-radius:${radius}!`)).join(';');
}

// `!` is `!important`, which most of MudBlazor's classes carry, so that they win over `Style`.
const FAMILIES: readonly Family[] = [
  [`p([trlbsexya])@-${STEP}`, (side, step) => `padding${SIDES[side] ?? ''}:${length(step)}!`],
  [`m([trlbsexya])@-(n?(?:1?\\d|20)|auto)`, (side, step) => `margin${SIDES[side] ?? ''}:${length(step)}!`],
  [`gap(-[xy])?@-${STEP}`, (axis, step) => `${axis && (axis === '-x' ? 'column-' : 'row-')}gap:${length(step)}`],
  // Our layouts are flex columns where MudBlazor has blocks. The custom properties make them act the same.
  ['d@-block', () => 'display:var(--_block,block)!;--_flow:column;--_grow:0'],
  ['d@-(flex|inline-flex)', (display) => `display:${display}!;--_flow:row;--_grow:1`],
  ['d@-(none|inline|inline-block|table|table-row|table-cell|contents)', (display) => `display:${display}!`],
  ['flex@-(1|auto|initial|none)', (flex) => `flex:${FLEXES[flex] ?? flex}!`],
  [
    'flex@-((?:row|column)(?:-reverse)?)',
    (direction) => `flex-direction:${direction}!;--_grow:${Number(direction[0] === 'r')}`,
  ],
  ['flex@-(wrap|nowrap|wrap-reverse)', (wrap) => `flex-wrap:${wrap}!`],
  ['flex@-(grow|shrink)-([01])', (kind, factor) => `flex-${kind}:${factor}!`],
  ['order@-(\\d|1[0-2]|first|last)', (order) => `order:${ORDERS[order] ?? order}!`],
  ['justify@-(start|end|center|space-(?:between|around|evenly))', (to) => `justify-content:${placement(to)}!`],
  ['align@-(start|end|center|baseline|stretch)', (to) => `align-items:${placement(to)}!`],
  ['align-(self)@-(start|end|center|baseline|stretch|auto)', (of, to) => `align-${of}:${placement(to)}!`],
  ['align-(content)@-(start|end|center|stretch|space-(?:between|around))', (of, to) => `align-${of}:${placement(to)}!`],
  ['mud-typography-align-(left|center|right|start|end|justify)', (to) => `text-align:${to}`],
  [
    'border(?:-([trblxy]))?(?:-([0248]))?',
    (side, width) => `border${SIDES[side] ?? ''}-width:${width || 1}px!;border${SIDES[side] ?? ''}-style:solid`,
  ],
  ['border-(solid|dashed|dotted|double|hidden|none)', (style) => `border-style:${style}!`],
  [
    'rounded(?:-(?=[tblrse])([tb]?)([lrse]?))?(?:-(0|sm|lg|xl))?',
    (row, column, size) => corners(row || 'tb', column || 'lr', `calc(${RADII[size]}*$corner)`),
  ],
  ['rounded-(circle|pill)', (shape) => `border-radius:${shape === 'pill' ? '9999px' : '50%'}!`],
  ['overflow(-[xy])?-(auto|hidden|visible|scroll)', (axis, overflow) => `overflow${axis}:${overflow}`],
  ['mud-elevation-(1?\\d|2[0-5])', (level) => `--_elevation:${level};box-shadow:$shadow`],
  ['mud-(width|height)-full', (dimension) => `${dimension}:100%`],
  [`mud-${COLOR}`, (role) => `background-color:$${role}!`],
  [`mud-${COLOR}-text`, (role) => `color:$${role === 'dark' ? 'on-surface' : role}!`],
  [`mud-border-${COLOR}`, (role) => `border-color:$${role}!`],
  [`mud-theme-${COLOR}`, (role) => `color:$on-${role}!;background-color:$${role}!`],
  ['mud-border-lines-default', () => 'border-color:$outline-variant'],
  ['mud-background(-gr[ae]y)?', (gray) => `background-color:$surface${gray && '-container'}!`],
  ['mud-(?:theme-)?transparent', () => 'background-color:transparent!'],
  ['mud-text-(primary|secondary|disabled)', (role) => `color:$on-surface${role === 'primary' ? '' : '-variant'}`],
];

let patterns: readonly RegExp[] | undefined;

export function utilityRule(name: string): UtilityRule | undefined {
  patterns ??= FAMILIES.map(([pattern]) => new RegExp(`^${pattern.replace('@', '(?:-(?:sm|md|lg|xl|xxl))?')}$`));
  for (const [index, [pattern, declare]] of FAMILIES.entries()) {
    const [match, ...parts] = patterns[index]?.exec(name) ?? [];
    if (!match) continue;
    const breakpoint = (pattern.includes('@') && /-(sm|md|lg|xl|xxl)-/.exec(name)?.[1]) || 'xs';
    const minWidth = BREAKPOINT_WIDTHS[breakpoint as keyof typeof BREAKPOINT_WIDTHS];
    return {
      declarations: declare(...parts.map((part = '') => part)).replaceAll('!', '!important'),
      minWidth,
      rank: minWidth * 1e5 + index * 1e3 + rankInFamily(name),
    };
  }
  return undefined;
}

/** A larger step wins, `auto` and negative steps later still; at one step, `a` wins over a single side. */
function rankInFamily(name: string): number {
  const [, negative, step = 0, auto] = /-(?:(n)?(\d+)|(auto))$/.exec(name) ?? [];
  return (Number(step) + (auto ? 21 : negative ? 22 : 0)) * 2 + Number(/^[mp]a-/.test(name));
}

/** Whether `name` is one of the MudBlazor classes that a plugin's `Class` may use. */
export function isUtilityClass(name: string): boolean {
  return utilityRule(name) !== undefined;
}
