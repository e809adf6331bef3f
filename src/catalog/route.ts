/** What the portal shows. With neither, it is the start page. */
export interface Route {
  readonly assistant?: string;
  readonly result?: string;
}

export function readRoute(text: string): Route {
  const parameters = new URLSearchParams(text.replace(/^#/, ''));
  return { assistant: parameters.get('assistant') || undefined, result: parameters.get('result') || undefined };
}

/** Users keep such addresses as bookmarks, so their form must stay. */
export function writeRoute({ assistant, result }: Route): string {
  return String(new URLSearchParams({ ...(assistant && { assistant }), ...(assistant && result && { result }) }));
}
