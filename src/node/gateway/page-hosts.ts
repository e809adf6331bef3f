import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import { httpUrl } from '../../enterprise/slots.js';
import { isPublicAddress, withoutBrackets } from './addresses.js';
import { invalidOption } from './options.js';
import { Refusal } from './refusal.js';

interface HostRule {
  /** A whole name, or what follows the `*`. */
  readonly name: string;
  readonly wildcard: boolean;
  /** Without one, the scheme's usual port. */
  readonly port?: string;
}

const RULE = /^(\*\.|\*(?=:|$))?([^*/:@?#\s]*|\[[\da-f:.]+\])(?::(\d{1,5}))?$/i;

const resolveWithDns = async (hostname: string): Promise<string[]> =>
  (await lookup(hostname, { all: true })).map(({ address }) => address);

/** The hosts from which pages may be fetched. A host that is named in full may be on the intranet; no other may. */
export class PageHosts {
  private readonly rules: readonly HostRule[];

  constructor(
    patterns: readonly string[] = [],
    private readonly resolve = resolveWithDns,
  ) {
    this.rules = patterns.map(parseRule);
  }

  get enabled(): boolean {
    return this.rules.length > 0;
  }

  /** The checked addresses of a URL's host. The caller must connect to these, since a second lookup could differ. */
  async addressesOf(url: URL): Promise<string[]> {
    const name = url.hostname.replace(/\.$/, '');
    const port = url.port || (url.protocol === 'https:' ? '443' : '80');
    const matches = this.rules.filter(
      (rule) =>
        (rule.wildcard ? name.endsWith(rule.name) : name === rule.name) && (rule.port ? rule.port === port : !url.port),
    );
    if (matches.length === 0) throw new Refusal(403, 'host-not-allowed', `Pages from ${url.host} are not allowed.`);

    const literal = withoutBrackets(url.hostname);
    const addresses = isIP(literal) ? [literal] : await this.resolve(url.hostname).catch(() => []);
    const named = matches.some(({ wildcard }) => !wildcard);
    if (addresses.length > 0 && (named || addresses.every(isPublicAddress))) return addresses;
    if (named) throw new Refusal(502, 'page-failed', `The host ${url.hostname} was not found.`);
    // One message for both, so that it does not tell which names exist on the intranet.
    throw new Refusal(403, 'host-not-public', `The host ${url.hostname} was not found on the public internet.`);
  }
}

function parseRule(pattern: string): HostRule {
  const [, star, host = '', port] = RULE.exec(pattern.trim()) ?? [];
  const name = star === '*' ? '' : httpUrl(`http://${host}`)?.hostname.replace(/\.$/, '');
  if (name === undefined) {
    throw invalidOption(`"${pattern}" is not a page host, such as wiki.example.org, *.example.org:8443 or *.`);
  }
  return { name: star === '*.' ? `.${name}` : name, wildcard: star !== undefined, port };
}
