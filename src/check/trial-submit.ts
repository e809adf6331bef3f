import type { Diagnostic } from '../common/diagnostic.js';
import { buildPrompts, validate } from '../form/assembly.js';
import { ruleErrors } from '../form/validation.js';
import type { FormNode } from '../form/form-node.js';
import type { FormState } from '../form/form-state.js';
import type { Session } from '../form/session.js';
import { violationOf } from '../manifest/violation.js';
import type { PluginText } from './plugin-text.js';

/** Runs a task, and gives what the session has reported meanwhile. */
export type Capture = (task: () => Promise<unknown>) => Promise<Diagnostic[]>;

/** A digit comes first, since it is both text and a number. */
const SAMPLES = ['1', 'name@example.org', 'https://example.org', '555 0100', '2030-01-15', '12:00', '#336699'];
const SAMPLE_FILE = { kind: 'document', name: 'sample.txt', text: '1' } as const;

/** Tries `Validate` and the prompts as after a submit, though the rules may block the initial values. */
export async function trySubmit(
  session: Session,
  text: PluginText,
  capture: Capture,
  aiStudio = false,
): Promise<Diagnostic[]> {
  const { initialState: state, manifest } = session;
  const build = (): Promise<Diagnostic[]> =>
    capture(() => session.submit(state, (submission) => buildPrompts(submission).then(() => ({}))));
  const faults = ruleErrors(state, {});
  const unchecked = aiStudio && (faults.length > 0 || manifest.validate) ? await build() : [];

  for (const { node } of faults) if (node) fillWithSample(state, node);
  let isBlocked = ruleErrors(state, {}).length > 0;
  const excused = (diagnostic: Diagnostic): Diagnostic =>
    isBlocked && diagnostic.level === 'error'
      ? { ...diagnostic, level: 'info', message: `With values that the rules block: ${diagnostic.message}` }
      : diagnostic;
  let verdict: readonly unknown[] = [];
  const ask = (): Promise<unknown> =>
    session.submit(state, async (submission) => ((verdict = await validate(submission)), {}));
  const found = (await capture(ask)).map(excused);
  isBlocked ||= verdict.length > 0;
  found.push(...(await build()).map(excused));

  // So far, every list has had a row.
  const emptied = [...state.index.lists.keys()].filter(({ minRows }) => minRows === 0);
  for (const list of emptied) state.setRows(list, [], 'plugin');
  if (emptied.length > 0 && ruleErrors(state, {}).length === 0) {
    const failures = [...(await capture(ask)), ...(verdict.length > 0 ? [] : await build())];
    const isNew = ({ level, message }: Diagnostic): boolean =>
      level === 'error' && !found.some((known) => known.message.endsWith(message));
    found.push(
      ...failures.filter(isNew).map((failure) => ({ ...failure, message: `Without rows: ${failure.message}` })),
    );
  }

  const failsThere = unchecked
    .map((diagnostic) => asTrial(diagnostic, text))
    .filter(({ level, message }) => level === 'error' && message.startsWith('BuildPrompt '))
    .filter(({ message }) => !found.some((known) => known.message === message))
    .map((diagnostic): Diagnostic => {
      const message = `AI Studio enforces no rules, and on the initial values ${diagnostic.message}`;
      return { ...diagnostic, level: 'warning', code: 'ai-studio-differs', message };
    });
  return [...found.map((diagnostic) => asTrial(diagnostic, text)), ...failsThere];
}

function fillWithSample(state: FormState, node: FormNode): void {
  const { definition, props } = node;
  if (definition.field?.holdsAttachments) node.show([SAMPLE_FILE.name], [SAMPLE_FILE]);
  const own = definition.field?.offeredValues?.(props) ?? [props.Min, props.Max, props.Step, ...SAMPLES];
  for (const candidate of [true, ...own, ...own.map((day) => `${String(day)} - ${String(day)}`)]) {
    if (!violationOf(definition, node.shown!, props)) return;
    state.assign(node, candidate, 'host');
  }
}

/** A function that makes nothing of an empty form is no fault. */
function asTrial(diagnostic: Diagnostic, text: PluginText): Diagnostic {
  const name = /\b(BuildPrompt|BuildSystemPrompt|Validate) failed/.exec(diagnostic.message)?.[1] ?? 'BuildPrompt';
  const placed = diagnostic.line === undefined ? { ...diagnostic, ...text.placeOfName(name) } : diagnostic;
  if (placed.code !== 'invalid-prompt' || !/returned "(\s|\\[nrt])*"/.test(placed.message)) return placed;
  const fallback = name === 'BuildPrompt' ? 'The default prompt' : 'SystemPrompt';
  const message = `${name} returns blank text for the initial values. ${fallback} is then used.`;
  return { ...placed, level: 'info', message };
}
