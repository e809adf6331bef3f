import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { COMPONENT_TYPES } from '../../src/manifest/component-types.js';

const TYPE = /\bType"?\]?\s*=\s*["'](\w+)/g;
const QUOTED_VALUE = /(\w+)"?\]?\s*=\s*["'](\w*)$/;
const PROP_NAME = /[{,]\s*(?:\[")?(\w*)$/;
const CONDITION_NAME = /\bShowWhen\s*=\s*\{(?:(?:[^{}]|\{[^{}]*\})*,)?\s*(\w*)$/;
const FUNCTION_NAME = /\bASSISTANT\.(\w*)$/;
const HOST_NAME = /(?<![\w."'])HOS?T?$/;
const COMPONENT_NAME = /\bName\s*=\s*["'](\w+)["']/g;

const FUNCTIONS = Object.entries({
  BuildPrompt: 'Returns the prompt.',
  BuildSystemPrompt: 'Returns the system prompt. AI Studio ignores it.',
  Validate: 'Blocks a submit by returning { <Name> = "message" }, or a text for the whole form. AI Studio ignores it.',
}).map(([label, info]) => ({ label, type: 'function', detail: '(input)', info }));
const HOST = { label: 'HOST', type: 'variable', info: "The page's hostData. It is nil without any, and in AI Studio." };

const constant = (label: string): Completion => ({ label, type: 'enum' });
const TYPES = [...COMPONENT_TYPES.values()].map(({ type, description }) => ({ ...constant(type), info: description }));

/** Completes types, props and their values, for the component whose `Type` stands last before the cursor, and the names that rules use. */
export function completeComponent({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const before = state.sliceDoc(Math.max(0, pos - 5000), pos);
  const offer = (typed: string, options: Completion[]): CompletionResult => ({
    from: pos - typed.length,
    options,
    validFor: /^\w*$/,
  });
  const [, key, value = ''] = QUOTED_VALUE.exec(before.slice(-200)) ?? [];
  if (key === 'Type') return offer(value, TYPES);

  const [condition, method, host] = [CONDITION_NAME, FUNCTION_NAME, HOST_NAME].map((at) => at.exec(before.slice(-200)));
  if (condition) {
    const names = new Set(Array.from(state.sliceDoc().matchAll(COMPONENT_NAME), ([, name]) => name!));
    return offer(condition[1]!, [...names].map(constant));
  }
  if (method) return offer(method[1]!, FUNCTIONS);
  if (host && !key) return offer(host[0], [HOST]);

  const type = [...before.matchAll(TYPE)].findLast(([, name]) => COMPONENT_TYPES.has(name!));
  const props = COMPONENT_TYPES.get(type?.[1] ?? '')?.props ?? {};
  if (key) return offer(value, props[key]?.options?.map(constant) ?? []);

  const name = PROP_NAME.exec(before.slice(-200))?.[1];
  if (name === undefined || !(name || explicit) || !isInProps(before.slice(type?.index))) return null;
  return offer(
    name,
    Object.entries(props).map(([label, { kind, description }]) => ({
      label,
      type: 'property',
      detail: kind,
      info: description,
    })),
  );
}

function isInProps(component: string): boolean {
  const inside = /\bProps"?\]?\s*=\s*\{([^]*)/.exec(component)?.[1];
  let depth = 0;
  for (const [brace] of inside?.matchAll(/[{}]/g) ?? []) if ((depth += brace === '{' ? 1 : -1) < 0) return false;
  return inside !== undefined && depth === 0;
}
