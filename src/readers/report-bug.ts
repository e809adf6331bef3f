/**
 * For a `catch` that puts an exception down to the file. No file may cause these kinds, which come from a mistake in
 * the code. The user still gets what could be read, but the console shows the mistake, and the readers' tests fail on it.
 */
export function reportIfBug(error: unknown): void {
  if ([TypeError, ReferenceError, SyntaxError, URIError].some((kind) => error instanceof kind)) console.error(error);
}
