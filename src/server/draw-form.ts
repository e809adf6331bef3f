import { errorOf } from '../common/diagnostic.js';
import { AssistantForm } from '../elements/form/index.js';
import { RENDERED_DATA } from '../elements/form/rendered-controller.js';
import { isApproved, notApprovedError } from '../enterprise/configuration.js';
import { literalRequires } from '../lua/literal-requires.js';
import { openLocalPlugin } from '../node/cli/local-plugin.js';
import type { FormJob } from '../node/render/protocol.js';
import { openPlugin, type PluginFiles } from '../plugin/open-plugin.js';
import { sealPlugin } from '../plugin/plugin-hash.js';
import { writeAttributes, writeRendered } from './html-writer.js';

/** The attributes that change what is drawn. */
const DRAWN_WITH = ['disabled', 'script-timeout'];
/** A value that the page would leave out is a mistake of the server's. A plugin's own faults have a line. */
const REFUSED_VALUES = ['unknown-name', 'invalid-value', 'too-many-rows'];

async function filesOf({ source, approvals }: FormJob): Promise<PluginFiles> {
  const files = 'path' in source ? (await openLocalPlugin(source.path)).files : await openPlugin(source);
  if (!approvals) return files;
  const sealed = await sealPlugin(files, literalRequires);
  if (isApproved(approvals, sealed.hash)) return sealed.files;
  throw notApprovedError(sealed.hash);
}

export async function drawForm(job: FormJob): Promise<string> {
  const { attributes, values, hostData, lang, nonce } = job;
  const data = JSON.stringify({ values, hostData });
  const form = new AssistantForm();
  form.opened = await filesOf(job);
  form.setAttribute('lang', lang);
  form.setAttribute(RENDERED_DATA, data);
  for (const name of DRAWN_WITH) if (name in attributes) form.attributeChangedCallback(name, null, attributes[name]!);

  const shadowRoot = await writeRendered(form, nonce, (writer) => {
    const fault = form.diagnostics.findLast(({ level, code, line }) =>
      form.status === 'ready' ? REFUSED_VALUES.includes(code) && !line : level === 'error',
    );
    if (fault) throw errorOf(fault);
    return writer.inside(form);
  });
  const all = { ...attributes, status: 'loading', ...(data !== '{}' && { [RENDERED_DATA]: data }) };
  return `<assistant-form${writeAttributes(Object.entries(all))}>${shadowRoot}</assistant-form>`;
}
