/** The locale, with the browser's region if it has none: a page's `en` does not say how its reader writes dates. */
export function regionalLocale(locale: string): string {
  if (new Intl.Locale(locale).region) return locale;
  try {
    return new Intl.Locale(locale, { region: new Intl.Locale(navigator.language).maximize().region }).toString();
  } catch {
    // A browser on a system without a locale may report "C" or "en-US@posix".
    return locale;
  }
}
