interface Policy {
  createScriptURL(url: string): string;
}

let policy: Policy | undefined;

/**
 * A worker's URL as a page that enforces Trusted Types accepts it. A page may allow the policy's name only once, so all
 * workers share this one. Throws where the page's `trusted-types` directive does not list `assistant-form`.
 */
export function trustedScriptUrl(url: string): string {
  const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
  policy ??= trustedTypes?.createPolicy('assistant-form', { createScriptURL: (own) => own });
  return policy?.createScriptURL(url) ?? url;
}
