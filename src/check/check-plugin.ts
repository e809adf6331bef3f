import { DiagnosticLog } from '../common/diagnostic-log.js';
import { diagnosticOf, type Diagnostic, type Report } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { FormNode } from '../form/form-node.js';
import type { NodeChange } from '../form/form-state.js';
import { Session } from '../form/session.js';
import type { PluginFiles } from '../plugin/plugin-files.js';
import { checkComponents, checkResult } from './ai-studio/components.js';
import { checkMetadata } from './ai-studio/metadata.js';
import { checkSources } from './ai-studio/sources.js';
import { PluginText } from './plugin-text.js';

export interface CheckOptions {
  /** Also reports what AI Studio would refuse or treat otherwise. */
  readonly aiStudio?: boolean;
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
  const { aiStudio, scriptTimeout = LIMITS.scriptMilliseconds, signal } = options;
  const text = new PluginText(files);
  const log = new DiagnosticLog();
  // The log drops its oldest entries, and a flood of notes must not turn a failed check into a passed one.
  let firstProblem: Diagnostic | undefined;
  const report: Report = (diagnostic) => {
    if (isProblem(diagnostic)) firstProblem ??= diagnostic;
    log.add(diagnostic);
  };
  let session: Session | undefined;
  let reportOfStep = report;
  const release = (): void => session?.release();
  signal?.addEventListener('abort', release);
  try {
    session = await Session.open(text.files, {
      report: (diagnostic) => reportOfStep(diagnostic),
      choices: () => ({}),
      promptFormat: () => 'context',
      timeout: () => scriptTimeout,
      signal,
      onGlobals: (globals) => (text.globals = globals),
      onResult: (node, result) => aiStudio && session && checkResult(session.state, node, result, text, report),
    });
    await session.checkAssets();
    await tryCallbacks(session, signal);
    reportOfStep = (diagnostic) => report(asPromptTrial(diagnostic, text));
    await session.assemble();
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
    await checkSources(text, new Set(session?.state.named.keys()), report);
  }
  const diagnostics = [firstProblem ?? [], log.entries].flat().map((diagnostic) => text.sharpen(diagnostic));
  return { loads: session !== undefined, diagnostics: inOrder(diagnostics) };
}

async function tryCallbacks(session: Session, signal: AbortSignal | undefined): Promise<void> {
  const changes: NodeChange[] = [];
  session.state.onChange = (change) => changes.push(change);
  for (const node of session.state.nodes) {
    signal?.throwIfAborted();
    await session.runCallback(node);
    for (const change of changes) await session.assets.check(change.node, change.props);
    // A reset would send the whole form to the sandbox again, for each callback.
    for (const { node } of [...changes]) {
      Object.assign(node, new FormNode(node.component, node.parent), { children: node.children });
      session.state.follow(node);
    }
    changes.length = 0;
  }
}

/** A `BuildPrompt` that makes nothing of an empty form is no fault. */
function asPromptTrial(diagnostic: Diagnostic, text: PluginText): Diagnostic {
  const placed = diagnostic.line === undefined ? { ...diagnostic, ...text.placeOfBuildPrompt() } : diagnostic;
  if (placed.code !== 'invalid-prompt' || !/returned "(\s|\\[nrt])*"/.test(placed.message)) return placed;
  const message = 'BuildPrompt returns blank text for the initial values. The default prompt is then used.';
  return { ...placed, level: 'info', message };
}

/** A function that makes several components gives the same fault several times. */
function inOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((entry) => [`${entry.file}:${entry.line}:${entry.message}`, entry]));
  return [...distinct.values()].sort(({ file: a = '', line: lineA = 0 }, { file: b = '', line: lineB = 0 }) =>
    a === b ? lineA - lineB : a < b ? -1 : 1,
  );
}
