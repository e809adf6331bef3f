import { createHash } from 'node:crypto';
import { diagnosticOf, type Report } from '../../common/diagnostic.js';
import type { StartPageJob } from '../render/protocol.js';
import { renderInThread } from '../render/render-thread.js';

const MOST_KEPT = 50;

/** Renders the inside of a portal. It is the same for all users of a language, so the latest are kept. */
export class StartPages {
  readonly #kept = new Map<string, Promise<string>>();

  constructor(private readonly report: Report) {}

  /** Without it the page only shows later, so a failure gives `''`. */
  render(job: StartPageJob): Promise<string> {
    const key = digest(JSON.stringify(job));
    if (!this.#kept.has(key)) {
      if (this.#kept.size >= MOST_KEPT) this.#kept.clear();
      const fail = (error: unknown): string => (this.report({ ...diagnosticOf(error), level: 'warning' }), '');
      this.#kept.set(key, renderInThread(job).catch(fail));
    }
    return this.#kept.get(key)!;
  }
}

const digest = (text: string): string => createHash('sha256').update(text).digest('base64');

/** Allows a page's own styles. Unlike a nonce, their hashes let a browser keep the page. */
export function styleSources(page: string): string[] {
  return [...page.matchAll(/<style>(.*?)<\/style>/gs)].map(([, css]) => `'sha256-${digest(css!)}'`);
}
