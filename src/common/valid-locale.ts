/** A language tag that `Intl` takes, such as `de-CH` for `de_ch`. `fallback` stands in for one that is not valid. */
export function validLocale(language: string, fallback = 'en'): string {
  // Asking `Intl` for the first time costs milliseconds, and most pages give a plain tag.
  if (/^[a-z]{2}(-[A-Z]{2})?$/.test(language)) return language;
  try {
    return Intl.getCanonicalLocales(language.replaceAll('_', '-'))[0] ?? fallback;
  } catch {
    return fallback;
  }
}
