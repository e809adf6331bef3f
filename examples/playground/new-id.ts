/** AI Studio tells plugins apart by their ID, so each author's must be new. `randomUUID` needs HTTPS. */
export function withNewId(source: string): string {
  const id = 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => Math.floor(Math.random() * 16).toString(16));
  return source.replace(/^ID = ".*?"/m, `ID = "${id}"`);
}
