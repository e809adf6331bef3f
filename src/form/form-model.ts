import { DiagnosticLog } from '../common/diagnostic-log.js';
import type { Diagnostic, Report } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import type { Manifest } from '../manifest/manifest.js';
import { mergeChoices, type Choices } from './choices.js';
import { EchoFilter } from './echo-filter.js';
import { EntryOwner } from './entry-owner.js';
import type { Fault } from './faults.js';
import type { FormEnvironment, FormEvent, FormSettings, FormStatus, HostChange, HostValues } from './form-api.js';
import type { FormNode } from './form-node.js';
import { identityOf, isSameSource } from './form-source.js';
import type { FormState, UserInput, Values } from './form-state.js';
import { PluginLoader, type LoadOptions, type LoadResult } from './plugin-loader.js';
import type { Assembly, PromptResult } from './assembly.js';
import type { Preview } from './preview.js';
import type { CallbackFailure, Session } from './session.js';
import { warnOfSnapshot, type Found } from './snapshot-search.js';
import { WorkTracker } from './work-tracker.js';

const STALE_VALUES: Diagnostic = {
  level: 'warning',
  code: 'stale-values',
  message: 'The values were ignored, because they came from a values-change under another draft-key.',
};
const SUBMIT_CANCELLED: Diagnostic = {
  level: 'warning',
  code: 'submit-cancelled',
  message: 'No prompt was sent, because the form moved on to another plugin or draft-key meanwhile.',
};

/** The life of one form, without a DOM. The element, `assistant-form/core` and the command line are views of it. */
export class FormModel {
  readonly work = new WorkTracker();
  readonly #loader: PluginLoader;
  readonly #subscribers = new Set<(event: FormEvent) => void>();
  readonly #entries: EntryOwner;
  readonly #permit: FormEnvironment['permit'];
  readonly #echoes = new EchoFilter();
  #log = new DiagnosticLog();
  #settings: FormSettings = {};
  #isActive = true;
  #isDisabled = false;
  /** The names of the fields whose `OnChanged` has yet to hear of an edit. */
  readonly #unfinishedEdits = new Set<string>();
  /** It outlasts a reload, also a failed one, since it holds the entries. */
  #session: Session | undefined;
  /** What shows from a snapshot until there is a session. */
  #found: Found | undefined;
  /** The callbacks that the user has asked of the preview. */
  readonly #waitingCallbacks: (() => void)[] = [];
  /** Counts the records that the form has moved on from. */
  #record = 0;
  #submission: Promise<PromptResult | null> | undefined;
  #hasPendingChange = false;

  constructor(environment: FormEnvironment = {}) {
    this.#loader = new PluginLoader(environment);
    this.#permit = environment.permit;
    this.#entries = new EntryOwner(environment.storage, this.#report);
  }

  get status(): FormStatus {
    return this.#loader.status;
  }

  get error(): Diagnostic | undefined {
    return this.#loader.error;
  }

  get diagnostics(): Diagnostic[] {
    return this.#log.entries;
  }

  get manifest(): Manifest | undefined {
    return this.#shown?.manifest;
  }

  /** Another object after each load, reset and change of the draft key. */
  get state(): FormState | undefined {
    return this.#shown?.state;
  }

  get values(): Values {
    return { ...this.state?.values, ...(Object.fromEntries(this.#entries.heldValues) as Values) };
  }

  /** The providers and profiles as the plugin may use them. */
  get choices(): Choices {
    return this.#shown?.choices ?? {};
  }

  get isDisabled(): boolean {
    return this.#isDisabled;
  }

  get isSubmitting(): boolean {
    return this.#submission !== undefined;
  }

  get #shown(): Preview | undefined {
    return this.#session ?? this.#found?.preview;
  }

  subscribe(subscriber: (event: FormEvent) => void): () => void {
    this.#subscribers.add(subscriber);
    return () => this.#subscribers.delete(subscriber);
  }

  /** The status that `change` would lead to. */
  statusAfter(change: HostChange): FormStatus {
    if (!('source' in change ? change.source : this.#loader.source)) return 'empty';
    return change.reload || this.#isNewSource(change) || this.#loader.isNewData(change.hostData)
      ? 'loading'
      : this.status;
  }

  /** The values that `change` would lead to, and the warnings for those that it would leave out. */
  valuesAfter(change: HostChange): [Values, Diagnostic[]] {
    const given = Object.assign({}, ...(change.assignments ?? []).map(({ values }) => values)) as Values;
    if (this.statusAfter(change) !== 'ready') return [{ ...this.values, ...given }, []];
    const [values, faults] = this.state!.previewAll(given);
    return [{ ...this.values, ...values }, faults];
  }

  /** The host's providers and profiles as `change` would leave them. */
  choicesAfter(change: HostChange = {}): Required<Choices> {
    const { providers, profiles, inherited } = change.settings ?? this.#settings;
    const { providerId, profileId } = {
      providerId: this.#entries.providerId,
      profileId: this.#entries.profileId,
      ...change,
    };
    return mergeChoices({ providers, profiles, providerId, profileId }, inherited);
  }

  /** Takes all that a host has set as one change, so that the order in which it was set does not matter. */
  update(change: HostChange): void {
    const [entries, loader] = [this.#entries, this.#loader];
    const { draftKey = entries.draftKey, assignments = [], reload } = change;
    const [statusBefore, stateBefore, wasActive] = [this.status, this.state, this.#isActive];
    const isNewSource = this.#isNewSource(change);
    const isNewKey = draftKey !== entries.draftKey;
    const isReady = this.statusAfter(change) === 'ready';
    const isOtherPlugin = isNewSource && statusBefore !== 'empty' && !(reload && change.source);
    this.#settings = change.settings ?? this.#settings;
    this.#isActive = change.isActive ?? this.#isActive;
    this.#isDisabled = change.isDisabled ?? this.#isDisabled;

    // First the form leaves the old plugin and record, so that nothing below can touch their entries.
    const isOtherRecord = isNewKey && entries.changeKey(draftKey, assignments.length > 0);
    if (isOtherPlugin || (isOtherRecord && !isReady)) this.#closeSession();
    if (isOtherPlugin) entries.heldValues.clear();
    if (isOtherPlugin || (isOtherRecord && statusBefore !== 'empty')) this.#leaveRecord();
    if (isNewSource || reload) loader.invalidate(isNewSource ? change.source : loader.source);
    if (loader.isNewData(change.hostData)) loader.rerun(change.hostData);
    if (!this.#isActive) loader.cancel();

    if ('providerId' in change) this.#choose('provider', change.providerId);
    if ('profileId' in change) this.#choose('profile', change.profileId);
    if ('profileId' in change && (isOtherRecord || !isReady)) entries.initialProfileId = change.profileId;
    for (const assignment of assignments) {
      if (isNewKey) this.#hold(assignment.values);
      else this.#assign(assignment);
    }
    if (isNewKey && this.#shown) {
      this.#shown.reset();
      this.#openState(true);
    }

    if (wasActive && !this.#isActive) this.release();
    if (this.#isActive && this.status === 'loading' && !loader.loading) this.#startLoad();
    if (this.status !== statusBefore || this.state !== stateBefore) this.#emit({ type: 'change' });
  }

  /** Loads again if `admit` now refuses the plugin, or no longer does. */
  async recheckApproval(): Promise<void> {
    if (await this.#loader.hasApprovalChanged()) this.update({ reload: true });
  }

  /** Takes the user's edit of a field. */
  enter(node: FormNode, input: UserInput): void {
    // A reader may finish what it began before the form was disabled.
    if (this.#isDisabled && !input.lastReading && !input.attachments) {
      return this.#emit({ type: 'node', change: { node, props: [], hasNewValue: true } });
    }
    if (!this.state?.enter(node, input)) return;
    if (node.props.OnChanged) this.#unfinishedEdits.add(node.name);
    this.#entries.heldValues.delete(node.name);
    this.#noteEdit();
  }

  /** Tells the host of the edits so far. */
  commit(): void {
    if (!this.#hasPendingChange) return;
    this.#hasPendingChange = false;
    const { values } = this;
    this.#echoes.remember(values, this.#entries.draftKey, this.state?.clock ?? 0);
    this.#emit({ type: 'values-change', detail: { values } });
  }

  /** Runs a field's `OnChanged`, if it has been edited since the last time. */
  finishEdit(node: FormNode): void {
    if (!this.#isDisabled && this.#unfinishedEdits.delete(node.name)) void this.runCallback(node);
  }

  /** Takes the user's choice of a provider or profile. */
  select(kind: 'provider' | 'profile', id: string): void {
    this.#choose(kind, id);
    this.#emit({ type: 'change' });
  }

  /** Brings Lua's copy of the values up to date, so that a callback that follows has less to wait for. */
  prepareCallback(): void {
    this.#session?.prepareCallback();
  }

  /** Runs a component's callback after those before it. Never rejects. */
  runCallback(node: FormNode, askedAt = this.state?.clock): Promise<CallbackFailure | undefined> {
    if (this.#isDisabled) return Promise.resolve(undefined);
    const { state } = this;
    if (this.#found && this.#loader.loading) {
      // Lua's form may be another, and then this component is gone.
      const later = new Promise<CallbackFailure | undefined>((resolve) =>
        this.#waitingCallbacks.push(() =>
          resolve(state === this.#session?.state ? this.runCallback(node, askedAt) : undefined),
        ),
      );
      return this.work.track('render', later);
    }
    const run = async (): Promise<CallbackFailure | undefined> => {
      const { failure, hasChangedValues } = (await this.#session?.runCallback(node, askedAt)) ?? {};
      if (state !== this.state) return undefined;
      this.#entries.saveSoon();
      this.#emit({ type: 'callback', node, failure });
      if (hasChangedValues) this.#noteEdit();
      if (hasChangedValues) this.commit();
      return failure;
    };
    return this.work.track('value', run());
  }

  /** What a submit would give now, or have against it, without its events. */
  async assemble(): Promise<Assembly> {
    const assembly = (this.status === 'ready' && (await this.#session?.assemble())) || {};
    // A policy can change while Lua builds the prompt.
    return assembly.result && (await this.#permit?.()) === false ? {} : assembly;
  }

  async buildPrompt(): Promise<PromptResult | null> {
    return (await this.assemble()).result ?? null;
  }

  /** The faults that `Validate` finds now, or nothing if it cannot be asked. */
  async revalidate(): Promise<readonly Fault[] | undefined> {
    return this.status === 'ready' ? (await this.#session?.revalidate())?.faults : undefined;
  }

  /** Waits for the load, callbacks and readers. A second call meanwhile shares the result, so a model is asked once. */
  submit(): Promise<PromptResult | null> {
    if (this.#isDisabled) return Promise.resolve(null);
    if (this.#submission) return this.#submission;
    const submission = (this.#submission = this.work.track('render', this.#submit(this.#record)));
    this.#emit({ type: 'change' });
    return submission;
  }

  /** Returns a function that brings the entries back, if there were any. It does nothing once the state is another. */
  reset(): (() => void) | undefined {
    const entries = this.#entries;
    const before = entries.capture();
    const restart = (fill?: () => void): void => {
      this.#unfinishedEdits.clear();
      this.#shown?.reset();
      entries.reset(this.state);
      fill?.();
      this.#watchState();
      entries.save();
      this.#emit({ type: 'change' });
      this.#noteEdit();
      this.commit();
    };
    restart();
    const { state } = this;
    const undo = (): void => void (state === this.state && restart(() => entries.restore(before)));
    return before.entries.length > 0 ? undo : undefined;
  }

  /** A URL that an `<img>` can load for a plugin's `Src`, or `''`. */
  async imageUrl(src: string): Promise<string> {
    return (await this.#shown?.assets.imageUrl(src)) ?? '';
  }

  /** Warns of the images, icons and links that the form names in vain. That takes downloads, so a view says when. */
  async checkAssets(): Promise<void> {
    await this.#session?.checkAssets();
  }

  saveDraft(): void {
    this.#entries.save();
  }

  /** Frees the worker. The next callback starts another. */
  release(): void {
    this.#session?.release();
    this.#runWaitingCallbacks();
  }

  #runWaitingCallbacks(): void {
    for (const run of this.#waitingCallbacks.splice(0)) run();
  }

  #isNewSource(change: HostChange): boolean {
    return 'source' in change && !isSameSource(change.source, this.#loader.source);
  }

  #leaveRecord(): void {
    this.#record++;
    this.#submission = undefined;
    this.#hasPendingChange = false;
    this.#unfinishedEdits.clear();
    this.#echoes.forgetCopies();
  }

  #choose(kind: 'provider' | 'profile', id: string | undefined): void {
    this.#entries[`${kind}Id`] = id;
    this.#entries.saveSoon();
  }

  #hold(values: HostValues['values']): void {
    for (const [name, value] of Object.entries(values))
      if (value !== undefined) this.#entries.heldValues.set(name, value);
  }

  #assign(assignment: HostValues): void {
    if (this.#echoes.isFromOtherKey(assignment, this.#entries.draftKey)) return this.#report(STALE_VALUES);
    const { state } = this;
    const values = state ? this.#echoes.withoutStale(assignment, state) : assignment.values;
    if (this.status !== 'ready') {
      this.#hold(values);
      return void (this.#found && this.#entries.assignHeld(true));
    }
    this.#entries.saveSoon();
    state!.assignAll(values).forEach(this.#report);
  }

  #startLoad(): void {
    this.#log = new DiagnosticLog();
    const options: LoadOptions = {
      fetch: this.#settings.fetch,
      workerUrl: this.#settings.workerUrl || undefined,
      snapshotUrl: this.#settings.snapshotUrl,
      remembers: this.#settings.remembers,
      onPreview: this.#shown ? undefined : (found) => this.#showPreview(found),
      report: this.#report,
      choices: () => this.choicesAfter(),
      promptFormat: () => this.#settings.promptFormat ?? 'context',
      timeout: () => this.#settings.scriptTimeout ?? LIMITS.scriptMilliseconds,
      // An entry that is on its way into the old form must arrive first.
      beforeFinish: () => this.#shown && this.work.done('value'),
    };
    void this.work.track(
      'render',
      this.#loader.start(options, (result) => this.#finishLoad(result)),
    );
  }

  #showPreview(found: Found): void {
    this.#found = found;
    this.#openState(false);
    this.#emit({ type: 'change' });
  }

  #finishLoad({ session, error }: LoadResult): void {
    this.#session?.release();
    if (session) this.#takeOver(session);
    void this.work.track('render', this.#loader.remember(Boolean(this.#settings.remembers)));
    this.#runWaitingCallbacks();
    this.#emit({ type: 'change' });
    if (session) return this.#emit({ type: 'plugin-load', detail: { plugin: session.manifest.plugin } });
    this.#report(error!);
    this.#emit({ type: 'plugin-error', detail: error! });
  }

  #takeOver(session: Session): void {
    const [found, earlier] = [this.#found, this.state];
    const isAdopted = found && session.adopt(found);
    session.state.clock = earlier?.clock ?? 0;
    this.#session = session;
    this.#found = undefined;
    if (!isAdopted) this.#openState(earlier !== undefined);
    else {
      this.#watchState();
      this.#entries.assignHeld(false).forEach(this.#report);
    }
    if (found?.isGiven && !isAdopted) warnOfSnapshot(this.#report, 'Lua has built another form from the same files.');
  }

  #openState(isReload: boolean): void {
    const { state, manifest } = this.#shown!;
    this.#entries.open(state, identityOf(manifest.plugin, this.#loader.source!), isReload, !this.#session);
    this.#watchState();
  }

  #watchState(): void {
    const [state, checker] = [this.state, this.#session?.assetChecker];
    if (!state) return;
    state.onChange = (change) => {
      if (checker && change.props.length > 0) void this.work.track('render', checker.check(change.node, change.props));
      this.#emit({ type: 'node', change });
    };
  }

  #closeSession(): void {
    this.#entries.close();
    this.release();
    this.#session = this.#found = undefined;
  }

  async #submit(record: number): Promise<PromptResult | null> {
    const isPermitted = (await this.#permit?.()) !== false;
    do await Promise.all([this.#loader.loading, this.work.done('value')]);
    while (record === this.#record && (this.#loader.loading || this.#finishEdits()));
    if (record === this.#record) this.commit();
    const session = this.#session;
    const isDue = (): boolean => isPermitted && record === this.#record && !this.#isDisabled;
    const assembly = isDue() ? await this.assemble() : {};
    const { result = null, faults = [] } = isDue() ? assembly : {};
    if (record !== this.#record) {
      this.#report(SUBMIT_CANCELLED);
      return null;
    }
    // A reload has ended the Lua state that was building the prompt.
    if (!result && session !== this.#session) return this.#submit(record);
    this.#submission = undefined;
    if (!this.#isActive) this.release();
    this.#emit({ type: 'change' });
    if (result) this.#emit({ type: 'prompt-ready', detail: result });
    else if (this.status === 'ready' && !this.#isDisabled) this.#emit({ type: 'blocked', faults });
    return result;
  }

  /** A submit by key or by script leaves no field. Tells whether there was an edit to finish. */
  #finishEdits(): boolean {
    const { size } = this.#unfinishedEdits;
    for (const name of [...this.#unfinishedEdits]) {
      const node = this.status === 'ready' && this.state!.namedFields.get(name);
      if (node) this.finishEdit(node);
    }
    return this.#unfinishedEdits.size < size;
  }

  #noteEdit(): void {
    this.#hasPendingChange = true;
    this.#entries.saveSoon();
    this.#emit({ type: 'edit' });
  }

  readonly #report: Report = (diagnostic) => {
    this.#log.add(diagnostic);
    this.#emit({ type: 'plugin-log', detail: diagnostic });
  };

  #emit(event: FormEvent): void {
    for (const subscriber of this.#subscribers) subscriber(event);
  }
}
