/** Whatever can name a URL in CSS, except a `data:` one. An escape can spell any of them. */
const DOWNLOAD = /\\|\b(?:url|src|image|image-set)\((?!\s*["']?data:)|image-set\(/gi;

/**
 * `Style` with the declarations that would download something made invalid. A browser fetches a background only once it
 * shows, so a callback could tell a server about the entries by the sections that it opens.
 */
export function withoutDownloads(style: string): string {
  return style.replace(DOWNLOAD, (found) => (found === '\\' ? '!' : 'blocked('));
}
