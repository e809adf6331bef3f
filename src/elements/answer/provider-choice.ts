import type { Provider } from '../../common/choices.js';
import { chosenProvider, type Choices } from '../../form/choices.js';
import { ChatError } from '../../llm/chat-error.js';
import { languageOf, translate } from '../../ui/localize.js';
import type { AnswerHost } from './answer-host.js';
import { checkPolicy } from './check-policy.js';
import type { FormLink } from './form-link.js';

/** Which provider an answer's next request goes to. The form holds the choice, so that both always show the same. */
export class ProviderChoice {
  /** The provider of the last request, or the one that the user has chosen since. */
  last: Provider | undefined;
  readonly #answer: AnswerHost;
  readonly #link: Pick<FormLink, 'form'>;
  /** What the `<assistant-config>` around the answer offers, as of the last request. */
  #policy: Choices | undefined;

  constructor(answer: AnswerHost, link: Pick<FormLink, 'form'>) {
    this.#answer = answer;
    this.#link = link;
  }

  get offered(): readonly Provider[] {
    const { providers = [] } = this.#choices;
    // A page may have copied the organisation's list before a provider was taken off it.
    return providers.flatMap((provider) =>
      this.#policy && 'service' in provider && 'modelName' in provider ? (this.#inPolicy(provider) ?? []) : provider,
    );
  }

  get chosen(): Provider | undefined {
    const { offered } = this;
    const chosen = chosenProvider({ providers: offered, providerId: this.#choices.providerId }) ?? undefined;
    // The only one that is left has been chosen by nobody, and a page's own endpoint may still be the forbidden service.
    return chosen && this.#withdrawn && offered.length === 1 && this.#inPolicy(chosen) ? undefined : chosen;
  }

  /** Whether the user has anything to choose. */
  get isOpen(): boolean {
    return this.offered.length > (this.chosen ? 1 : 0);
  }

  choose(id: string): void {
    const { form } = this.#link;
    this.last = this.offered.find((provider) => provider.id === id);
    if (form?.providers) form.providerId = id;
    this.#answer.requestUpdate();
  }

  /** Rejects with a `ChatError` if the policy allows no request, or the user has yet to choose. */
  async resolve(): Promise<Provider | undefined> {
    this.#policy = await checkPolicy(this.#answer, this.#link.form);
    const [chosen, withdrawn] = [this.chosen, this.#withdrawn];
    if (chosen) return (this.last = chosen);
    if (withdrawn) {
      const detail = translate('answer.withdrawn', languageOf(this.#answer), { name: withdrawn.name });
      throw new ChatError('no-provider', { detail });
    }
    if (this.isOpen && !this.#answer.model) throw new ChatError('no-provider');
    return (this.last = this.offered.length > 0 ? undefined : this.last);
  }

  get #choices(): Choices {
    const { form } = this.#link;
    if (form?.providers) return form;
    return { providers: this.#policy?.providers, providerId: this.last?.id ?? this.#policy?.providerId };
  }

  get #withdrawn(): Provider | undefined {
    const { last } = this;
    return this.#policy && !this.offered.some(({ id }) => id === last?.id) ? last : undefined;
  }

  #inPolicy({ id }: Provider): Provider | undefined {
    return this.#policy?.providers?.find((provider) => provider.id === id);
  }
}
