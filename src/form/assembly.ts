import type { Attachment } from '../common/attachment.js';
import type { ChatMessage } from '../common/chat-message.js';
import type { Profile, Provider } from '../common/choices.js';
import { DiagnosticError } from '../common/diagnostic.js';
import type { DocumentSearch, SearchRequest } from '../common/document-search.js';
import { describeValue, type LuaFunction, type LuaValue } from '../common/lua-value.js';
import type { ResultFormat } from '../common/result-format.js';
import type { Manifest } from '../manifest/manifest.js';
import type { PluginInfo } from '../manifest/plugin-info.js';
import { systemMessage, userMessage } from './chat-messages.js';
import { chosenProfile, chosenProvider, type Choices } from './choices.js';
import { defaultPrompt, type PromptFormat } from './default-prompt.js';
import { splitAttachments } from './search-requests.js';
import { ruleErrors, verdictErrors, type ValidationError } from './validation.js';
import type { FormState, Values } from './form-state.js';

/** All that is needed to ask a model. */
export interface PromptResult {
  readonly prompt: string;
  readonly systemPrompt: string;
  /** Ready to post to a chat completions API. */
  readonly messages: ChatMessage[];
  readonly values: Values;
  readonly provider: Provider | null;
  readonly profile: Profile | null;
  readonly attachments: Attachment[];
  readonly plugin: PluginInfo;
  /** Only for a plugin that has a `Result`. `messages` already states its schema. */
  readonly result?: ResultFormat;
  /** Only where `SearchBy` has left parts of documents out of `messages`: one for each such field. */
  readonly searches?: readonly DocumentSearch[];
}

/** The prompt, or what stands in its way. It has neither if the form was closed meanwhile. */
export interface SubmitResult {
  readonly result?: PromptResult;
  readonly errors?: readonly ValidationError[];
  /** The documents that the result's messages lack until they have been searched. */
  readonly requests?: readonly SearchRequest[];
}

/** A form at the moment of a submit. */
export interface Submission {
  readonly manifest: Manifest;
  readonly resultFormat: ResultFormat | undefined;
  readonly state: FormState;
  readonly choices: Choices;
  /** Every call gets the same `input`, so what was checked is what is sent, though the user types on. */
  call(callback: LuaFunction): Promise<LuaValue>;
  /** Logs a failure, and gives its cause. */
  fail(lead: string, error: unknown): string;
}

/** Asks the plugin's `Validate`. */
export async function validate({ manifest, state, call, fail }: Submission): Promise<ValidationError[]> {
  const { index } = state;
  try {
    return manifest.validate ? verdictErrors(state, await call(manifest.validate), index) : [];
  } catch (error) {
    return [{ cause: fail('Validate failed, so the submit was blocked:', error) }];
  }
}

/** Asks `BuildPrompt` and `BuildSystemPrompt`. Each gives nothing if it is missing or fails. */
export async function buildPrompts({
  manifest,
  call,
  fail,
}: Submission): Promise<{ prompt?: string; systemPrompt?: string }> {
  const build = async (callback: LuaFunction | undefined, lead: string): Promise<string | undefined> => {
    if (!callback) return undefined;
    try {
      const text = await call(callback);
      if (typeof text === 'string' && text.trim()) return text;
      throw new DiagnosticError('invalid-prompt', `It returned ${describeValue(text)}, not a text.`);
    } catch (error) {
      return void fail(lead, error);
    }
  };
  return {
    prompt: await build(manifest.buildPrompt, 'BuildPrompt failed, so the default prompt was used:'),
    systemPrompt: await build(manifest.buildSystemPrompt, 'BuildSystemPrompt failed, so SystemPrompt was used:'),
  };
}

export async function assemble(submission: Submission, format: PromptFormat): Promise<SubmitResult> {
  const { manifest, resultFormat, state, choices } = submission;
  const broken = ruleErrors(state, choices);
  if (broken.length > 0) return { errors: broken };
  // The user can type on while Lua runs, so all is read before it starts.
  const { values, attachments } = state;
  const { whole, requests } = splitAttachments(state);
  const fallback = manifest.isLauncher ? String(state.fields[0]!.value) : defaultPrompt(state, format);
  const errors = await validate(submission);
  if (errors.length > 0) return { errors };

  const built = await buildPrompts(submission);
  const prompt = built.prompt ?? fallback;
  const systemPrompt = built.systemPrompt?.trim() ?? manifest.systemPrompt;
  const [provider, profile] = [chosenProvider(choices), chosenProfile(choices)];
  const messages = [systemMessage(systemPrompt, profile, resultFormat?.schema), userMessage(prompt, whole)];
  const { plugin } = manifest;
  const declared = resultFormat && { result: structuredClone(resultFormat) };
  const result = { prompt, systemPrompt, messages, values, provider, profile, attachments, plugin, ...declared };
  return requests.length > 0 ? { result, requests } : { result };
}
