import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CATALOG_VERSION } from '../../catalog/catalog.js';
import { diagnosticOf } from '../../common/diagnostic.js';
import { insidePath } from '../../plugin/plugin-files.js';
import { parseOrigins } from '../gateway/cross-site.js';
import { signedIn } from '../gateway/identity.js';
import { reportToConsole, type GatewayUser } from '../gateway/options.js';
import { Refusal } from '../gateway/refusal.js';
import type { Site } from '../gateway/serve.js';
import { FileReplies, type ServedFile } from './file-replies.js';
import { LiveCatalog } from './live-catalog.js';
import { PAGE_FILES } from './page-files.js';
import { portalPage, type PageOptions } from './page.js';
import { StartPages, styleSources } from './start-page.js';

export interface PortalOptions extends Omit<PageOptions, 'userKey'> {
  /** The folders of the plugins and of the built library. */
  readonly plugins: string;
  readonly library: string;
  /** Puts the start page into the HTML. That takes the built command. */
  readonly rendersStart?: boolean;
}

const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; img-src 'self' data: blob:; " +
  "base-uri 'none'; form-action 'none'; frame-ancestors 'self'";
/** The gateway knows its routes by their endings, so the portal's own paths must never reach it. */
const OWN_PATH = /^\/(|catalog\.json|portal\.(js|css)|(assistant-form|plugins|deployed)\/.*)$/s;

/** Puts a portal beside a gateway, under the same sign-in. It rejects if the folder cannot be read. */
export function portalSite({ plugins, library, rendersStart, ...page }: PortalOptions): Site {
  return async ({ gateway, live }, options, isPersonal) => {
    const { report = reportToConsole } = options;
    const catalog = new LiveCatalog(plugins, live, report);
    await catalog.current();
    const replies = new FileReplies();
    const startPages = new StartPages(report);
    const policy = [POLICY, ...parseOrigins(options.origins)].join(' ');
    const guards = {
      'Content-Security-Policy': policy,
      'Cross-Origin-Resource-Policy': 'same-origin',
      'X-Content-Type-Options': 'nosniff',
    };

    async function catalogText(): Promise<string> {
      const assistants = (await catalog.current()).map(({ assistant }) => assistant);
      return JSON.stringify({ version: CATALOG_VERSION, assistants });
    }

    async function renderStart(lang: string): Promise<string> {
      if (!rendersStart) return '';
      const { settings } = (await live.current()).configuration;
      return startPages.render({ catalog: await catalogText(), settings, lang });
    }

    async function fileAt(path: string, request: Request, user?: GatewayUser): Promise<ServedFile | undefined> {
      if (path === '') {
        const userKey = userKeyOf(request, user, isPersonal);
        return { name: 'index.html', content: await portalPage(request, { ...page, userKey }, renderStart) };
      }
      if (PAGE_FILES.has(path)) return { name: path, content: PAGE_FILES.get(path)! };
      if (path.startsWith('assistant-form/')) {
        const name = path.slice('assistant-form/'.length);
        const content = await readFile(join(library, name)).catch(() => undefined);
        return content && { name, content, isImmutable: name.startsWith('chunks/') };
      }
      if (path === 'catalog.json') return { name: path, content: await catalogText() };
      const content = await catalog.read(path);
      return content && { name: path, content };
    }

    const answer = signedIn(options, async (request, user) => {
      if (request.method !== 'GET' && request.method !== 'HEAD')
        throw new Refusal(405, 'wrong-method', 'Use GET.', { Allow: 'GET, HEAD' });
      const path = pathOf(request);
      const file = path === undefined ? undefined : await fileAt(path, request, user);
      if (!file) throw new Refusal(404, 'not-found', 'The portal has no such file.');
      const response = await replies.answer(request, file);
      const styles = path === '' ? styleSources(file.content as string).join(' ') : '';
      if (styles) response.headers.set('Content-Security-Policy', `${policy}; style-src 'self' ${styles}`);
      return response;
    });

    return async (request) => {
      if (!OWN_PATH.test(new URL(request.url).pathname)) return gateway(request);
      const response = await answer(request).catch((error: unknown) => {
        if (error instanceof Refusal) return error.toResponse();
        report(diagnosticOf(error));
        return new Refusal(500, 'gateway-failed', 'The portal failed. Its log names the cause.').toResponse();
      });
      for (const [name, value] of Object.entries(guards))
        if (!response.headers.has(name)) response.headers.set(name, value);
      return response;
    };
  };
}

function pathOf({ url }: Request): string | undefined {
  try {
    return insidePath(decodeURIComponent(new URL(url).pathname.slice(1)));
  } catch {
    return undefined;
  }
}

/** A browser's storage holds this, so it does not spell out the user's name. Users' data depends on its formula. */
function userKeyOf({ headers }: Request, user: GatewayUser | undefined, isPersonal: boolean): string {
  if (user) return createHash('sha256').update(user.id).digest('hex').slice(0, 32);
  const isProxied = ['Forwarded', 'X-Forwarded-For', 'X-Forwarded-Host', 'Via'].some((name) => headers.has(name));
  return isPersonal && !isProxied ? 'local' : '';
}
