import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { COMPONENT_TYPES } from '../../src/manifest/component-types.js';

const TYPE = /\bType"?\]?\s*=\s*["'](\w+)/g;
const QUOTED_VALUE = /(\w+)"?\]?\s*=\s*["'](\w*)$/;
const PROP_NAME = /[{,]\s*(?:\[")?(\w*)$/;

const constant = (label: string): Completion => ({ label, type: 'enum' });
const TYPES = [...COMPONENT_TYPES.values()].map(({ type, description }) => ({ ...constant(type), info: description }));

/** Completes types, props and their values, for the component whose `Type` stands last before the cursor. */
export function completeComponent({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const before = state.sliceDoc(Math.max(0, pos - 5000), pos);
  const offer = (typed: string, options: Completion[]): CompletionResult => ({
    from: pos - typed.length,
    options,
    validFor: /^\w*$/,
  });
  const [, key, value = ''] = QUOTED_VALUE.exec(before.slice(-200)) ?? [];
  if (key === 'Type') return offer(value, TYPES);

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
