export type MessageParameters = Readonly<Record<string, string | number>>;

/** `{name}`, or ICU's `{count, plural, one {# file} other {# files}}`. */
const PLACEHOLDER = /\{(\w+)(?:, plural,((?:\s*\w+ \{[^{}]*\})+))?\}/g;

/** Fills in a message's placeholders, in one pass, so that braces in a parameter stay text. */
export function formatMessage(message: string, locale: string, parameters: MessageParameters = {}): string {
  return message.replace(PLACEHOLDER, (placeholder: string, name: string, forms?: string) => {
    const value = parameters[name] ?? placeholder;
    const text = typeof value === 'number' ? value.toLocaleString(locale, { maximumFractionDigits: 20 }) : value;
    if (!forms) return text;
    const formOf = (category: string): string | undefined => new RegExp(`\\b${category} \\{([^}]*)`).exec(forms)?.[1];
    const form = formOf(new Intl.PluralRules(locale).select(Number(value))) ?? formOf('other') ?? '#';
    return form.replace('#', () => text);
  });
}
