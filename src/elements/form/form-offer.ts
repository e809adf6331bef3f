import type { Profile, Provider } from '../../common/choices.js';
import type { Choices } from '../../form/choices.js';
import type { FormContext } from '../../ui/form-context.js';

/** The providers and profiles of one form: its own where it has any, else those of its configuration. */
export class FormOffer {
  context: FormContext | undefined;
  providers: readonly Provider[] | undefined;
  profiles: readonly Profile[] | undefined;
  /** Set by the host or by the user. `''` is the choice of none. */
  providerId: string | undefined;
  profileId: string | undefined;
  /** The profile that the form started with. */
  initialProfileId: string | undefined;

  get current(): Required<Choices> {
    const { context } = this;
    return {
      providers: (this.providers?.length ? this.providers : context?.providers) ?? [],
      profiles: (this.profiles?.length ? this.profiles : context?.profiles) ?? [],
      providerId: this.providerId ?? context?.providerId ?? '',
      profileId: this.profileId ?? context?.profileId ?? '',
    };
  }
}
