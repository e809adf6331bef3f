import type { Report } from '../../common/diagnostic.js';
import type { FormModel } from '../../form/form-model.js';
import type { FormNode } from '../../form/form-node.js';
import { actorNamed } from '../../form/load-assistant.js';
import { luaBoolean } from '../../manifest/lua-schemas.js';
import { UsageError, type Arguments } from './command.js';

/** Texts for fields by name, or the name of a component whose callback is to run. */
type Step = Map<string, string[]> | string;

export function stepsOf({ flags }: Arguments): Step[] {
  const steps: Step[] = [];
  for (const [name, value] of flags) {
    if (name === 'run') steps.push(value);
    if (name !== 'set') continue;
    const [, field, text] = /^([^=]+)=(.*)$/s.exec(value) ?? [];
    if (field === undefined || text === undefined) throw new UsageError(`--set needs name=value, not "${value}".`);
    const last = steps.at(-1);
    if (typeof last === 'object') last.set(field, [...(last.get(field) ?? []), text]);
    else steps.push(new Map([[field, [text]]]));
  }
  return steps;
}

/** Does what a user would, and reports as an error whatever a user could not do. */
export async function fillIn(
  model: FormModel,
  values: Record<string, unknown>,
  steps: readonly Step[],
  report: Report,
): Promise<void> {
  const state = model.state!;
  const setValues = (given: Record<string, unknown>): void => {
    const [fitting, faults] = state.previewAll(given);
    for (const { code, message } of faults) {
      const reason = message.replace('was ignored', 'does not fit');
      report({ level: 'error', code: code === 'not-offered' ? 'invalid-value' : code, message: reason });
    }
    if (faults.length === 0) model.update({ assignments: [{ values: fitting }] });
  };
  setValues(values);
  for (const step of steps) {
    if (typeof step === 'string') await model.actions.runCallback(actorNamed(model, step));
    else
      setValues(
        Object.fromEntries([...step].map(([name, texts]) => [name, valueOf(state.index.fieldAt(name), texts)])),
      );
  }
}

function valueOf(field: FormNode | undefined, texts: string[]): unknown {
  if (typeof field?.value === 'object') return texts;
  const text = texts.at(-1);
  return typeof field?.value === 'boolean' ? (luaBoolean.safeParse(text).data ?? text) : text;
}
