import type { FieldValue } from '../manifest/definition.js';
import type { HostValues } from './form-api.js';
import { isSameValue } from './form-node.js';
import { editClock, type FormState, type Values } from './form-state.js';

interface SentValues {
  readonly values: ReadonlyMap<string, FieldValue>;
  readonly draftKey: string;
  /** The `editClock` at that time. */
  readonly clock: number;
}

/** So many sets of values are recognised as copies. The very object that was sent is recognised at any age. */
const REMEMBERED = 500;

/** Recognises the values that a host hands back from a `values-change`, since by then they may be out of date. */
export class EchoFilter {
  readonly #byObject = new WeakMap<object, SentValues>();
  #recent: SentValues[] = [];

  remember(values: Values, draftKey: string): void {
    const sent = { values: new Map(Object.entries(values)), draftKey, clock: editClock() };
    this.#byObject.set(values, sent);
    if (this.#recent.push(sent) > REMEMBERED) this.#recent.shift();
  }

  /** Another record may well hold equal values. */
  forgetCopies(): void {
    this.#recent = [];
  }

  isFromOtherKey({ values, original = values }: HostValues, draftKey: string): boolean {
    const sentKey = this.#byObject.get(original)?.draftKey;
    return Boolean(sentKey) && sentKey !== draftKey;
  }

  /** The values without those that would take back what the user has done since they were sent. */
  withoutStale({ values: given, original = given, focus }: HostValues, state: FormState): HostValues['values'] {
    if (!focus) return given;
    const fields = Object.entries(given).filter(([name]) => state.index.fieldAt(name));
    const history = [this.#byObject.get(original) ?? [], this.#recent].flat();
    const held = ({ values }: SentValues, [name, value]: [string, unknown]): boolean =>
      isSameValue(values.get(name), (value ?? undefined) as FieldValue | undefined);
    // One value alone may match by chance, as when a host empties a field.
    const isSet = fields.length > 1 || state.namedFields.size === 1;
    const echoed = isSet ? history.find((sent) => fields.every((field) => held(sent, field))) : undefined;

    const isStale = (field: [string, unknown]): boolean => {
      const node = state.namedFields.get(field[0]);
      if (echoed && (state.index.addressOf(field[0])?.list.editedAt ?? 0) > echoed.clock) return true;
      if (!node) return false;
      if (echoed) return node.editedAt > echoed.clock;
      const isTyped =
        node === focus.node && !node.definition.field?.display && typeof field[1] === 'string' && field[1];
      return Boolean(isTyped) && history.some((sent) => node.editedAt > sent.clock && held(sent, field));
    };
    return Object.fromEntries(Object.entries(given).filter((field) => !isStale(field)));
  }
}
