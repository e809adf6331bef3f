import type { PreviewState } from '../check/preview-state.js';
import type { AssistantForm } from '../elements/form/form.js';
import './inspector.js';
import type { PluginInspector } from './inspector.js';
import { SAMPLE_CHOICES } from './sample-choices.js';

await customElements.whenDefined('assistant-form');
const form = document.querySelector('assistant-form') as AssistantForm;
const inspector = document.querySelector<PluginInspector>('plugin-inspector')!;
const connection = document.getElementById('connection')!;
Object.assign(form, SAMPLE_CHOICES);
inspector.form = form;

let shownVersion: string | undefined;

function show({ path, entry, version, scriptTimeout = 0, hostData, diagnostics }: PreviewState): void {
  document.title = `${path} · Preview`;
  document.getElementById('path')!.textContent = path;
  inspector.checked = diagnostics ?? inspector.checked;
  if (version === shownVersion) return;
  shownVersion = version;
  form.scriptTimeout = scriptTimeout;
  form.hostData = hostData;
  form.src = `/plugin/${encodeURIComponent(entry)}`;
  void form.reload();
}

function showConnection(isOpen: boolean): void {
  connection.textContent = isOpen ? 'Reloads on save' : 'Stopped. Start the preview again.';
  connection.classList.toggle('lost', !isOpen);
}

const events = new EventSource('/events');
events.onmessage = ({ data }) => show(JSON.parse(data as string) as PreviewState);
events.onopen = () => showConnection(true);
events.onerror = () => showConnection(false);
