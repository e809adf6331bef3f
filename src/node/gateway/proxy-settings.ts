import { BlockList, isIP } from 'node:net';
import { httpUrl } from '../../enterprise/slots.js';
import type { Environment } from '../policy/environment.js';
import { withoutBrackets } from './addresses.js';
import { invalidOption } from './options.js';

/** The forward proxy for a URL, or nothing for a direct connection. */
export type ProxyChoice = (url: URL) => URL | undefined;

/** Reads `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY` as curl does. Nothing if no proxy is set. */
export function readProxySettings(env: Environment): ProxyChoice | undefined {
  const variable = (name: string): string => (env[name.toLowerCase()] || env[name] || '').trim();
  const [https, http] = ['HTTPS_PROXY', 'HTTP_PROXY'].map((name) => proxyUrl(name, variable(name)));
  if (!https && !http) return undefined;
  const exceptions = variable('NO_PROXY')
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  return (url) =>
    exceptions.some((entry) => covers(entry, url)) ? undefined : url.protocol === 'https:' ? https : http;
}

function proxyUrl(name: string, value: string): URL | undefined {
  if (!value) return undefined;
  const url = httpUrl(value.includes('://') ? value : `http://${value}`);
  // The value may hold a password, so the message leaves it out.
  if (url?.pathname === '/' && !url.search && !url.hash && !/%(?![\da-f]{2})/i.test(url.href)) return url;
  throw invalidOption(`${name} must be a URL such as http://proxy.example.org:3128. Percent-encode a password in it.`);
}

/** An entry is `*`, a domain with all below it, an address or a network. All but a network may have a port. */
function covers(entry: string, url: URL): boolean {
  const target = withoutBrackets(url.hostname).replace(/\.$/, '');
  const [, name = entry, port] = (!isIP(entry) && /^(.*):(\d+)$/.exec(entry)) || [];
  if (port && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  if (name === '*') return true;
  if (isIP(target)) return isInNetwork(target, name);
  return `.${target}`.endsWith(`.${name.replace(/^\*?\.|\.$/g, '')}`);
}

function isInNetwork(address: string, network: string): boolean {
  const [written = '', prefix] = network.split('/');
  const [start, version] = [withoutBrackets(written), isIP(address)];
  const [family, size] = version === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
  const bits = prefix === undefined ? size : /^\d+$/.test(prefix) ? Number(prefix) : NaN;
  if (isIP(start) !== version || !(bits <= size)) return false;
  const list = new BlockList();
  list.addSubnet(start, bits, family);
  return list.check(address, family);
}
