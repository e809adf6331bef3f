const MB = 1024 * 1024;

/** Past a limit, the refusal names it. */
export const LIMITS = {
  scriptMilliseconds: 5000,
  luaMemoryBytes: 256 * MB,
  luaFileBytes: 10 * MB,
  archiveBytes: 100 * MB,
  archiveEntries: 2000,
  components: 20_000,
  nesting: 64,
  /** In one layout with `Repeat`. */
  rows: 1000,
  formCharacters: 20_000_000,
  /** Laying text out blocks the page: up to a second for one text of this length. */
  shownText: 100_000,
  shownCharacters: 1_000_000,
  /** A dropdown with more shows as a menu. Each of Material's radio buttons visits all the others when it is drawn. */
  listedItems: 60,
  listedCharacters: 10_000,
  readerBytes: 100 * MB,
  speechMinutes: 180,
  /** Where the browser can only decode a recording as a whole. */
  wholeSpeechMinutes: 30,
  /** About 4,000 pages. More are searched by words alone. */
  embeddedPassages: 20_000,
  hostDataCharacters: 5_000_000,
  /** Values in one `ShowWhen`. */
  conditionEntries: 1000,
  snapshotBytes: 2 * MB,
  snapshotModules: 100,
  diagnostics: 1000,
} as const;

/** A byte limit as messages write it: `100 MB`. */
export function megabytes(bytes: number): string {
  return `${bytes / MB} MB`;
}
