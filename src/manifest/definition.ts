import type * as z from 'zod/mini';
import type { LuaTable, LuaValue } from '../common/lua-value.js';

export type FieldValue = string | boolean | readonly string[];
export type ValueKind = 'text' | 'boolean' | 'list';
export type PropKind =
  | 'text'
  | 'boolean'
  | 'integer'
  | 'number'
  | 'condition'
  | 'choice'
  | 'icon'
  | 'callback'
  | 'item'
  | 'items'
  | 'list-items';

/**
 * How text reaches the screen. A dropdown's items are `offered`: they show a few at a time, and only while it is open.
 * A field holds a `value` of any length, and shows only the start of a long one.
 */
export type Exposure = 'never' | 'offered' | 'value' | 'shown';

/** What only tools need to know of a prop. */
export interface PropNotes {
  readonly description?: string;
  /** The form deals with it, so the element needs no property for it. */
  readonly formOnly?: boolean;
  /** It holds a .NET format for dates or times. */
  readonly isDateFormat?: boolean;
  /** Where AI Studio treats it otherwise. */
  readonly aiStudio?: {
    readonly ignored?: boolean;
    /** It takes a choice in any letter case. */
    readonly anyCase?: boolean;
    /** Its own names for options. */
    readonly spellings?: Readonly<Record<string, string>>;
    readonly default?: string;
    /** A warning about the prop's value among these, or nothing. */
    differs?(props: Props): string | false;
  };
}

/** What only tools need to know of a type. */
export interface TypeNotes {
  readonly description?: string;
  /** Completes "Its value is …", where that is not plain text. */
  readonly valueDescription?: string;
  readonly aiStudio?: {
    /** In its order of reading, where they are not `Name` and the props that are required here. */
    readonly requires?: readonly string[];
  };
}

export interface PropDefinition<T = unknown> extends PropNotes {
  readonly kind: PropKind;
  /** Turns what a plugin wrote into the prop's value. */
  readonly schema: z.ZodMiniType<T>;
  readonly default: T;
  /** Completes "must be …". */
  readonly expected: string;
  readonly options?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  readonly required?: boolean;
  /** A callback may not change it. */
  readonly fixed?: boolean;
  /** It has no effect on how the element looks. */
  readonly unseen?: boolean;
  /** Another spelling that is accepted without a warning. */
  readonly alias?: string;
  /** The user knows the component by it. */
  readonly isLabel?: boolean;
  /** The value with each text that a user reads replaced. A prop without it is never translated. */
  mapTexts?(value: T, replace: (text: string) => string): T;
  /** It names a picture, which the element gets as a URL that it can load. */
  readonly isImage?: boolean;
  /** It reaches the element in another way than as a property of its name. */
  readonly indirect?: boolean;
  /** For the size budget, where it does not follow from the kind. */
  readonly exposure?: Exposure;
  /** The keys of its items that are not laid out. */
  readonly unseenKeys?: readonly string[];
  /**
   * How many more components a value counts as. Of the props `beside` it, only fixed ones may matter. The `note` explains
   * the weight when the limit is passed.
   */
  readonly weight?: { of(given: LuaValue, beside?: LuaTable): number; readonly note?: string };
}

export type PropDefinitions = Readonly<Record<string, PropDefinition>>;
export type PropsOf<Definitions extends PropDefinitions> = {
  readonly [Key in keyof Definitions]: Definitions[Key]['default'];
};

/** Every prop of a component, with defaults filled in. */
export interface Props {
  readonly [key: string]: unknown;
  readonly Name: string;
  readonly Class: string;
  readonly Style: string;
  readonly UserPrompt?: string;
}

/** The values of which each named field must have one, as text. */
export type Condition = ReadonlyMap<string, readonly string[]>;

type MissingMessage = `field.required${'' | 'Choice' | 'Switch' | 'File' | 'Page'}`;

/** Why a field's value will not do. */
export interface Violation {
  /** The flag of a native `ValidityState`. */
  readonly flag:
    'valueMissing' | 'typeMismatch' | 'badInput' | 'tooLong' | 'rangeUnderflow' | 'rangeOverflow' | 'stepMismatch';
  /** The id of one of the library's words. */
  readonly message:
    | MissingMessage
    | `field.${'tooLong' | 'min' | 'max' | 'step' | 'earliest' | 'latest'}`
    | `field.invalid${'Number' | 'Email' | 'Url' | 'Phone'}`
    | `picker.invalid${'Date' | 'Range' | 'Time' | 'Color'}`
    | 'picker.reversedRange'
    | 'reader.notFetched';
  readonly parameters?: Readonly<Record<string, string | number>>;
}

/** What makes a component hold a value. */
export interface FieldDefinition<P = Props> {
  /** The kind of this value is the kind of all later ones. */
  initial(props: P): FieldValue;
  /** The text in the field's own format, or nothing if it cannot be read. */
  normalize?(text: string, props: P, earlierFormat?: string): string | undefined;
  /** What the meaning of its text depends on, such as `dd/MM/yyyy`. */
  format?(props: P): string;
  /** The label that stands for a value, or nothing if the field does not offer that value. */
  display?(value: string, props: P): string | undefined;
  /** The values that the user can choose from, where there is such a list. The empty value is not among them. */
  offeredValues?(props: P): readonly string[];
  /** What it says while it is required and empty. */
  readonly missing?: MissingMessage;
  /** The rule of its own that a value breaks. `violationOf` asks, and never about a blank value. */
  check?(value: FieldValue, props: P, isTyped: boolean): Violation | undefined;
  /** Why props that are each valid make no sense together. */
  conflicts?(props: P): readonly (string | false)[];
  /** Whether a host or a callback may give it a number in place of text. */
  isNumeric?(props: P): boolean;
  isEditable?(props: P): boolean;
  /** Whether the host hears of each key, and not only of a finished edit. */
  isImmediate?(props: P): boolean;
  isMultiline?(props: P): boolean;
  /** Its value names the files that go along with the prompt. */
  readonly holdsAttachments?: boolean;
}

export interface ComponentDefinition<P = Props> extends TypeNotes {
  readonly type: string;
  readonly props: PropDefinitions;
  readonly defaults: P;
  readonly field?: FieldDefinition<P>;
  /** `any`, or the one type allowed. Absent where there are no children. */
  readonly children?: string;
  /** It lets the user choose from what the host offers. */
  readonly selects?: 'provider' | 'profile';
  /** The prop that holds the function to run when the user acts. */
  readonly callback?: string;
}

export function kindOf(value: FieldValue): ValueKind {
  if (typeof value === 'string') return 'text';
  return typeof value === 'boolean' ? 'boolean' : 'list';
}

export function tagOf({ type }: Pick<ComponentDefinition, 'type'>): string {
  return `assistant-${type.toLowerCase().replaceAll('_', '-')}`;
}

const properties = new Map<string, string>();

/** The element's property for a prop. A long form asks tens of thousands of times, and a new string is a slow key. */
export function propertyOf(prop: string): string {
  if (!properties.has(prop)) properties.set(prop, prop.charAt(0).toLowerCase() + prop.slice(1));
  return properties.get(prop)!;
}
