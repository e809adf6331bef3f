import { isUtf8 } from 'node:buffer';
import * as z from 'zod/mini';
import type { ConfiguredProvider } from '../../enterprise/configuration.js';
import { invalidOption, type GatewayOptions, type GatewayUser } from './options.js';
import { Refusal } from './refusal.js';
import type { Route } from './route.js';

const USER = z.nullish(z.object({ id: z.nullish(z.string()), groups: z._default(z.array(z.string()), []) }));

/** Lets a request through to `route` once `authorize` has allowed it and `identify` has named its user. */
export function signedIn({ authorize, identify }: GatewayOptions, route: Route): Route {
  return async (request) => {
    const verdict = authorize ? await authorize(request) : true;
    if (typeof verdict === 'object' && verdict?.headers instanceof Headers) return new Response(verdict.body, verdict);
    const user = verdict === true && identify ? readUser(await identify(request)) : undefined;
    if (verdict !== true || (identify && !user))
      throw new Refusal(401, 'not-authorized', 'Sign in to use the gateway.');
    return route(request, user);
  };
}

function readUser(identity: unknown): GatewayUser | undefined {
  const { success, data } = USER.safeParse(identity);
  if (!success) throw invalidOption('identify must give { id, groups } of strings, or nothing for a stranger.');
  return data?.id?.trim() ? { id: data.id, groups: data.groups } : undefined;
}

export async function isAllowed(
  { allow }: GatewayOptions,
  user: GatewayUser | undefined,
  provider: ConfiguredProvider,
): Promise<boolean> {
  return !allow || (user !== undefined && (await allow({ user, provider })) === true);
}

/** An `identify` that believes the proxy in front of the gateway. Groups are separated by commas. */
export function identifyByHeader(userHeader: string, groupsHeader?: string): GatewayOptions['identify'] {
  for (const name of [userHeader, groupsHeader ?? userHeader]) {
    if (!/^[\w-]+$/.test(name)) throw invalidOption(`"${name}" is not the name of a header, such as X-User.`);
  }
  return ({ headers }) => {
    const groups = groupsHeader ? headerText(headers, groupsHeader).split(',') : [];
    return { id: headerText(headers, userHeader), groups: groups.map((group) => group.trim()).filter(Boolean) };
  };
}

/** Node reads a header's bytes as Latin-1, and most proxies write UTF-8. */
function headerText(headers: Headers, name: string): string {
  const bytes = Buffer.from(headers.get(name) ?? '', 'latin1');
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}
