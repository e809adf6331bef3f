import { DiagnosticLog } from '../common/diagnostic-log.js';
import { diagnosticOf, type Diagnostic, type Report } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { FormNode } from '../form/form-node.js';
import type { NodeChange } from '../form/form-state.js';
import { RowList } from '../form/form-tree.js';
import type { HostData } from '../form/host-data.js';
import { inputField } from '../form/input-field.js';
import { Session } from '../form/session.js';
import { Sandbox } from '../lua/sandbox.js';
import type { PluginFiles } from '../plugin/plugin-files.js';
import { checkComponents, checkResult } from './ai-studio/components.js';
import { checkFormLanguage } from './ai-studio/form-language.js';
import { checkHostGuard, withHostFailures } from './ai-studio/host.js';
import { checkMetadata } from './ai-studio/metadata.js';
import { checkSources } from './ai-studio/sources.js';
import { checkConditionLabels } from './condition-labels.js';
import { withHint } from './error-hints.js';
import { checkPickerFormats } from './picker-formats.js';
import { PluginText } from './plugin-text.js';
import { explainSyntaxError } from './syntax-slips.js';
import { checkTextAddition } from './text-addition.js';
import { checkTranslations } from './translation-notes.js';
import { trySubmit, type Capture } from './trial-submit.js';
import { checkUndefinedNames } from './undefined-names.js';

export interface CheckOptions {
  /** Also reports what AI Studio would refuse or treat otherwise. */
  readonly aiStudio?: boolean;
  readonly hostData?: HostData;
  readonly scriptTimeout?: number;
  /** Ends the check early, with a result that is of no use. */
  readonly signal?: AbortSignal;
}

export interface CheckResult {
  /** Whether a page could show the form at all. */
  readonly loads: boolean;
  /** By file and line. */
  readonly diagnostics: Diagnostic[];
}

export const isProblem = ({ level }: Diagnostic): boolean => level === 'warning' || level === 'error';

/** Loads a plugin as a page would, and tries each callback once on the initial values. Never rejects. */
export async function checkPlugin(files: PluginFiles, options: CheckOptions = {}): Promise<CheckResult> {
  if (!options.aiStudio || !options.hostData) return checkOnce(files, options);
  const { loads, diagnostics } = await checkOnce(files, { ...options, aiStudio: false });
  const without = await checkOnce(files, { ...options, hostData: undefined });
  return { loads, diagnostics: inOrder(withHostFailures(diagnostics, without.diagnostics)) };
}

async function checkOnce(files: PluginFiles, options: CheckOptions): Promise<CheckResult> {
  const { aiStudio, hostData, scriptTimeout = LIMITS.scriptMilliseconds, signal } = options;
  const text = new PluginText(files);
  const log = new DiagnosticLog();
  // The log drops its oldest entries, and a flood of notes must not turn a failed check into a passed one.
  let firstProblem: Diagnostic | undefined;
  const report: Report = (diagnostic) => {
    if (isProblem(diagnostic)) firstProblem ??= diagnostic;
    log.add(diagnostic);
  };
  let session: Session | undefined;
  let labels: Diagnostic[] = [];
  let reportOfStep = report;
  const capture: Capture = async (task) => {
    const found: Diagnostic[] = [];
    reportOfStep = (diagnostic) => void found.push(diagnostic);
    await task();
    return found;
  };
  const release = (): void => session?.release();
  signal?.addEventListener('abort', release);
  try {
    session = await Session.open(text.files, {
      report: (diagnostic) => reportOfStep(diagnostic),
      choices: () => ({}),
      promptFormat: () => 'context',
      timeout: () => scriptTimeout,
      hostData,
      signal,
      onGlobals: (globals) => (text.globals = globals),
      onResult: (node, result) => aiStudio && session && checkResult(session.initialState, node, result, text, report),
    });
    await session.checkAssets();
    checkPickerFormats(session.initialState.nodes, text, report);
    labels = checkConditionLabels(session.initialState, text);
    inputField(session.manifest, session.initialState, (fault) => report({ ...fault, ...text.placeOfName('Input') }));
    checkTranslations(session.manifest, text, report);
    await tryCallbacks(session, signal);
    (await trySubmit(session, text, capture, aiStudio)).forEach(report);
    if (aiStudio) checkComponents(session.manifest, text, report);
  } catch (error) {
    report(diagnosticOf(error));
  } finally {
    signal?.removeEventListener('abort', release);
    release();
  }
  // AI Studio knows other types of plugin too, and has other rules for them.
  if (aiStudio && text.globals && firstProblem?.code !== 'wrong-plugin-type') {
    checkMetadata(text, report);
    await checkSources(text, new Set(session?.initialState.named.keys()), report);
  }
  if (aiStudio) {
    checkHostGuard(text, report);
    checkFormLanguage(text, report);
  }
  checkTextAddition(text, log.entries, report);
  await checkUndefinedNames(text, (names) => definedGlobals(names, text, options), report);

  const names = [...(session?.initialState.named.keys() ?? [])];
  const isSuperseded = ({ path, message }: Diagnostic): boolean =>
    labels.some((label) => label.path === path && message.startsWith(label.message.split(', which')[0]!));
  const diagnostics = [firstProblem ?? [], log.entries]
    .flat()
    .filter((diagnostic) => !isSuperseded(diagnostic))
    .concat(labels)
    .map((diagnostic) => withHint(explainSyntaxError(text.sharpen(diagnostic), text), names));
  return { loads: session !== undefined, diagnostics: inOrder(diagnostics) };
}

/** Runs the plugin once more to see which of these globals it has. Of one that fails, only the library's are known. */
async function definedGlobals(names: readonly string[], text: PluginText, options: CheckOptions): Promise<Set<string>> {
  const { scriptTimeout = LIMITS.scriptMilliseconds, hostData, signal } = options;
  const sandbox = new Sandbox({
    entry: text.files.entry,
    readSource: async (path) => (text.globals ? text.sources.get(path) : ''),
    report: () => {},
    timeout: () => scriptTimeout,
    host: hostData?.value,
  });
  try {
    signal?.throwIfAborted();
    const globals = await sandbox.load(names);
    return new Set(names.filter((name) => globals.get(name) !== undefined));
  } catch {
    return new Set(names); // Nothing is known, so no name is blamed.
  } finally {
    sandbox.release();
  }
}

async function tryCallbacks(session: Session, signal: AbortSignal | undefined): Promise<void> {
  const changes: NodeChange[] = [];
  const { lists } = session.initialState.index;
  session.initialState.onChange = (change) => changes.push(change);
  for (const node of session.initialState.nodes) {
    signal?.throwIfAborted();
    await session.runCallback(session.initialState, node);
    for (const change of changes) await session.assetChecker.check(change.node, change.props);
    // A reset would send the whole form to the sandbox again, for each callback.
    for (const { node } of [...changes]) {
      Object.assign(node, new FormNode(node.component, node.parent), { children: node.children, path: node.path });
      if (node instanceof RowList) session.initialState.setRows(node, lists.get(node)!, 'plugin');
      session.initialState.follow(node);
    }
    changes.length = 0;
  }
}

/** A function that makes several components gives the same fault several times. */
function inOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((entry) => [`${entry.file}:${entry.line}:${entry.message}`, entry]));
  return [...distinct.values()].sort(({ file: a = '', line: lineA = 0 }, { file: b = '', line: lineB = 0 }) =>
    a === b ? lineA - lineB : a < b ? -1 : 1,
  );
}
