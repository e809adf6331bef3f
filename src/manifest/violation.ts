import type { ComponentDefinition, FieldValue, Props, Violation } from './definition.js';

/** Makes text unreadable for every field, and so tells it from a program's value of the same spelling. */
const REFUSED = '?';

const isBlank = (value: FieldValue): boolean =>
  typeof value === 'string' ? !/\S/.test(value) : typeof value === 'boolean' ? !value : value.length === 0;

/**
 * The first rule of `props` that a field's value breaks. The form and an element that stands alone both ask this.
 * `isTyped` says that the value is a person's entry, and not a program's.
 */
export function violationOf(
  { field, defaults }: Pick<ComponentDefinition, 'field' | 'defaults'>,
  value: FieldValue,
  given: Readonly<Record<string, unknown>>,
  isTyped = false,
): Violation | undefined {
  const props: Record<string, unknown> = { ...defaults };
  for (const key in given) props[key] = given[key] ?? props[key];
  if (!field || props.Disabled) return undefined;
  if (!isBlank(value)) return field.check?.(value, props as Props, isTyped);
  return props.Required ? { flag: 'valueMissing', message: field.missing ?? 'field.required' } : undefined;
}

/** The value for what a person typed and the element refused. `read` is the field's reading of a program's text. */
export function asUnreadable(typed: string, read: (text: string) => string | undefined): string {
  return read(typed) ? asUnreadable(typed + REFUSED, read) : typed;
}

/** What the person had typed, given a value from `asUnreadable`. Any other value stays as it is. */
export function asTyped(value: string, read: (text: string) => string | undefined): string {
  const typed = value.slice(0, -REFUSED.length);
  return value.endsWith(REFUSED) && !read(value) && read(typed) ? typed : value;
}
