import { expect } from 'chai';

/** Loads a plugin in a frame with this policy, and gives its result or the error's message. */
async function loadUnder(policy, workerUrl = '') {
  const script = new URL('policy-frame.ts', import.meta.url);
  const frame = document.createElement('iframe');
  frame.name = workerUrl;
  // In such a frame, Firefox takes 'self' to mean about:srcdoc.
  const spelledOut = policy.replaceAll("'self'", location.origin);
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${spelledOut}"><script type="module" src="${script}"></script>`;
  const outcome = new Promise((resolve) => frame.addEventListener('outcome', (event) => resolve(event.detail)));
  document.body.append(frame);
  return outcome.finally(() => frame.remove());
}

describe('the sandbox under a content security policy', () => {
  const SCRIPTS = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  const ENOUGH = `${SCRIPTS}; worker-src 'self' blob:`;
  const TRUSTED = `${ENOUGH}; require-trusted-types-for 'script'; trusted-types`;

  it('runs under the documented policy', async () => expect(await loadUnder(ENOUGH)).to.equal('ran'));

  it('runs without blob: from a worker URL', async () =>
    expect(await loadUnder(SCRIPTS, '/src/lua/generated/assistant-form-worker.js')).to.equal('ran'));

  it('names worker-src', async () => expect(await loadUnder(SCRIPTS)).to.include('worker-src blob:'));

  it('names wasm-unsafe-eval', async () =>
    expect(await loadUnder("default-src 'self'; worker-src blob:")).to.include("'wasm-unsafe-eval'"));

  it('needs one Trusted Types policy, and names it', async function () {
    if (!('trustedTypes' in window)) this.skip();
    expect(await loadUnder(`${TRUSTED} assistant-form`)).to.equal('ran');
    expect(await loadUnder(`${TRUSTED} other`)).to.include('trusted-types');
  });
});
