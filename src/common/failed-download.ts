import { DiagnosticError, messageOf } from './diagnostic.js';

/** For the `catch` of an `import()`. Some browsers remember its failure, and ask again only once the page is reloaded. */
export function failedDownload(code: string, what: string): (error: unknown) => never {
  return (error) => {
    const advice = 'If trying again does not help, reload the page.';
    throw new DiagnosticError(code, `${what} could not be downloaded. ${advice} (${messageOf(error)})`);
  };
}
