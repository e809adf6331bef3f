import { DiagnosticLog } from '../common/diagnostic-log.js';
import { messageOf, type Diagnostic, type Report } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import type { Manifest } from '../manifest/manifest.js';
import { allowedChoices, mergeChoices, type Choices } from './choices.js';
import { EchoFilter } from './echo-filter.js';
import { FormActions } from './form-actions.js';
import type { FormEnvironment, FormEvent, FormSettings, FormStatus, HostChange, HostValues } from './form-api.js';
import type { FormRecord } from './form-record.js';
import { identityOf, isSameSource } from './form-source.js';
import type { FormState, NodeChange, Values } from './form-state.js';
import { PluginLoader, type Phase } from './plugin-loader.js';
import { RecordKeeper } from './record-keeper.js';
import { heldEntry, readRecord, writeState, type AssistantState, type SavedRecord } from './saved-record.js';
import { warnOfSnapshot } from './snapshot-search.js';
import { WorkTracker } from './work-tracker.js';

/**
 * The life of one form, without a DOM: it joins a plugin's phase to a record, as the host says. The element,
 * `assistant-form/core` and the command line are views of it.
 */
export class FormModel {
  readonly work = new WorkTracker();
  /** What the user can do to the record that shows. */
  readonly actions: FormActions;
  readonly #environment: FormEnvironment;
  readonly #loader: PluginLoader;
  readonly #records: RecordKeeper;
  readonly #echoes = new EchoFilter();
  readonly #subscribers = new Set<(event: FormEvent) => void>();
  #log = new DiagnosticLog();
  #settings: FormSettings = {};
  #hostProfileId: string | undefined;

  constructor(environment: FormEnvironment = {}) {
    const [work, report] = [this.work, this.#report];
    this.#environment = environment;
    const loader = (this.#loader = new PluginLoader(environment));
    const records = (this.#records = new RecordKeeper(
      {
        work,
        onChange: (change) => this.#showChange(change),
        onRead: (record, node) => this.actions.endRead(record, node),
        onEntry: () => {
          this.#records.saveSoon();
          this.#emit({ type: 'edit' });
        },
      },
      environment.storage,
      report,
    ));
    const { permit, embedder } = environment;
    const [echoes, emit] = [this.#echoes, this.#emit];
    this.actions = new FormActions({ loader, records, work, report, permit, embedder, echoes, emit });
  }

  get status(): FormStatus {
    return this.#loader.status;
  }

  get error(): Diagnostic | undefined {
    const { phase } = this.#loader;
    return 'error' in phase ? phase.error : undefined;
  }

  get diagnostics(): Diagnostic[] {
    return this.#log.entries;
  }

  /** Of the form that shows. */
  get manifest(): Manifest | undefined {
    return this.#loader.phase.shown?.manifest;
  }

  get record(): FormRecord {
    return this.#records.record;
  }

  /** Another object after each load, and for each record. It outlasts a failed reload. */
  get state(): FormState | undefined {
    return this.record.state;
  }

  get values(): Values {
    return this.record.values;
  }

  /** The providers and profiles as the plugin may use them. */
  get choices(): Choices {
    return this.manifest ? allowedChoices(this.choicesAfter(), this.manifest) : {};
  }

  subscribe(subscriber: (event: FormEvent) => void): () => void {
    this.#subscribers.add(subscriber);
    return () => this.#subscribers.delete(subscriber);
  }

  /** The status that `change` would lead to. */
  statusAfter(change: HostChange): FormStatus {
    if (!('source' in change ? change.source : this.#loader.source)) return 'empty';
    const isDue = change.reload || this.#isNewSource(change) || this.#loader.isNewData(change.hostData);
    return isDue ? 'loading' : this.status;
  }

  /** The values that `change` would lead to, and the warnings for those that it would leave out. */
  valuesAfter(change: HostChange): [Values, Diagnostic[]] {
    const given = Object.assign({}, ...(change.assignments ?? []).map(({ values }) => values)) as Values;
    const [values, warnings] = this.statusAfter(change) === 'ready' ? this.state!.previewAll(given) : [given, []];
    return [{ ...this.values, ...values }, warnings];
  }

  /** The host's providers and profiles as `change` would leave them. */
  choicesAfter(change: HostChange = {}): Required<Choices> {
    const settings = change.settings ?? this.#settings;
    const { providerId = settings.providerId, profileId = settings.profileId } = {
      providerId: this.record.providerId,
      profileId: this.record.profileId,
      ...change,
    };
    return mergeChoices({ ...settings, providerId, profileId }, settings.inherited, this.manifest);
  }

  /** Takes all that a host has set as one change, so that the order in which it was set does not matter. */
  update(change: HostChange): void {
    const [{ phase }, { record, state, actions }] = [this.#loader, this];
    const { draftKey } = record;
    this.#settings = change.settings ?? this.#settings;
    actions.isDisabled = change.isDisabled ?? actions.isDisabled;

    // First the form leaves the old plugin and record, so that nothing below can touch their entries.
    const isOtherPlugin = this.#followSource(change);
    this.#records.move(change.draftKey ?? draftKey, isOtherPlugin, Boolean(change.assignments?.length));
    if (this.record !== record) this.#echoes.forgetCopies();
    this.#followChoices(change, isOtherPlugin, this.record !== record);
    for (const assignment of change.assignments ?? []) {
      // Values that come with a key are meant for that key, wherever the host has them from.
      this.record.hold(this.record.draftKey === draftKey ? this.#withoutEchoes(assignment) : assignment.values);
    }
    if (!this.state) this.#openRecord();
    else if (change.assignments?.length) this.#assignHeld();
    this.#followPresence(change.isActive ?? actions.isActive);
    if (this.#loader.phase !== phase || this.state !== state) this.#emit({ type: 'change' });
  }

  /** Loads afresh if `admit` now refuses the plugin, or no longer does. */
  async recheckApproval(): Promise<void> {
    if (!(await this.#loader.hasApprovalChanged())) return;
    this.#loader.open(this.#loader.source);
    this.#followPresence(this.actions.isActive);
    this.#emit({ type: 'change' });
  }

  getState(): AssistantState {
    const saved = this.record.capture();
    const held = [...this.record.heldValues, ...this.record.heldFills].flatMap(heldEntry);
    return writeState({ ...saved, entries: [...saved.entries, ...held] });
  }

  setState(data: unknown): void {
    let saved: SavedRecord;
    try {
      saved = readRecord(data);
    } catch (error) {
      return this.#warn('invalid-state', `The state was ignored. ${messageOf(error)}`);
    }
    this.#records.replace(saved);
    if (this.status === 'ready') this.#warnOfUnmatched();
    this.#emit({ type: 'change' });
  }

  /** A URL that an `<img>` can load for a plugin's `Src`, or `''`. */
  async imageUrl(src: string): Promise<string> {
    return (await this.#loader.phase.shown?.assets.imageUrl(src)) ?? '';
  }

  /** Warns about unknown icons, images and links. That takes downloads, so a view says when. */
  async checkAssets(): Promise<void> {
    const { phase } = this.#loader;
    if (phase.kind === 'ready') await phase.shown.checkAssets();
  }

  saveDraft(): void {
    this.#records.flush();
  }

  /** Frees the worker. The next callback starts another. */
  release(): void {
    this.#loader.release();
  }

  #isNewSource(change: HostChange): boolean {
    return 'source' in change && !isSameSource(change.source, this.#loader.source);
  }

  /** Tells whether the form has left a plugin. A source that comes with `reload` is another version of the same one. */
  #followSource(change: HostChange): boolean {
    const loader = this.#loader;
    const [earlier, isNew] = [loader.source, this.#isNewSource(change)];
    const source = isNew ? change.source : earlier;
    const isReload = Boolean(change.reload && earlier && source);
    if (isReload) loader.reload(source!);
    else if (isNew) loader.open(source);
    if (loader.isNewData(change.hostData)) loader.rerun(change.hostData);
    return isNew && !isReload && earlier !== undefined;
  }

  /** A reset returns to the profile that the host had set when the plugin loaded or the record began. */
  #followChoices(change: HostChange, isOtherPlugin: boolean, isOtherRecord: boolean): void {
    const [records, { record }, hasProfile] = [this.#records, this, 'profileId' in change];
    if ('providerId' in change) record.providerId = change.providerId;
    if (hasProfile) this.#hostProfileId = change.profileId;
    if (hasProfile || isOtherPlugin) record.profileId = this.#hostProfileId;
    if (isOtherPlugin || (hasProfile && (isOtherRecord || this.status !== 'ready'))) {
      records.initialProfileId = this.#hostProfileId;
    }
    if (this.state && (hasProfile || 'providerId' in change)) records.saveSoon();
  }

  /** Only an active form loads, and keeps a worker. */
  #followPresence(isActive: boolean): void {
    if (this.actions.isActive && !isActive) this.release();
    this.actions.isActive = isActive;
    if (!isActive) this.#loader.cancel();
    else if (this.status === 'loading' && !this.#loader.loading) this.#startLoad();
  }

  #withoutEchoes(assignment: HostValues): HostValues['values'] {
    const { state, draftKey } = this.record;
    if (!this.#echoes.isFromOtherKey(assignment, draftKey)) {
      return state ? this.#echoes.withoutStale(assignment, state) : assignment.values;
    }
    this.#warn(
      'stale-values',
      'The values were ignored, because they came from a values-change under another draft-key.',
    );
    return {};
  }

  /** During a reload, values wait for the version that they may be meant for. */
  #assignHeld(): void {
    const { kind } = this.#loader.phase;
    if (kind !== 'ready' && kind !== 'preview') return;
    this.#records.saveSoon();
    this.record.assignHeld(kind === 'ready').forEach(this.#report);
  }

  #openRecord(): void {
    const { phase, source } = this.#loader;
    if (!phase.shown) return;
    const [{ root, plugin }, isNew] = [phase.shown.manifest, !this.state];
    this.#records.open(root, identityOf(plugin, source!, this.#environment.pageOrigin), phase.kind === 'ready');
    // A file may have come in while the record was put away.
    if (isNew) for (const node of [...this.record.unfinishedEdits]) void this.actions.finishEdit(node);
  }

  #startLoad(): void {
    this.#log = new DiagnosticLog();
    const track = (work: Promise<void>): unknown => this.work.track('render', work);
    const options = {
      ...this.#settings,
      workerUrl: this.#settings.workerUrl || undefined,
      track,
      report: this.#report,
      choices: () => this.choicesAfter(),
      promptFormat: () => this.#settings.promptFormat ?? 'context',
      language: () => this.#settings.language ?? 'en',
      timeout: () => this.#settings.scriptTimeout ?? LIMITS.scriptMilliseconds,
    };
    track(this.#loader.start(options, (earlier) => this.#enterPhase(earlier)));
  }

  #enterPhase(earlier: Phase): void {
    const { phase } = this.#loader;
    if (phase.kind === 'preview') this.#openRecord();
    if (phase.kind === 'ready') this.#becomeReady(phase, earlier);
    this.#emit({ type: 'change' });
    if (phase.kind === 'ready') {
      this.#emit({ type: 'plugin-load', detail: { plugin: phase.shown.manifest.plugin } });
      this.actions.fill({});
    } else if ('error' in phase) {
      this.#report(phase.error);
      this.#emit({ type: 'plugin-error', detail: phase.error });
    }
  }

  /** The state of a preview goes on if Lua has built the same form, so that nothing is drawn again. */
  #becomeReady({ shown: session }: Phase & { kind: 'ready' }, earlier: Phase): void {
    const match = earlier.kind === 'preview' ? earlier.shown : undefined;
    if (match && session.confirm(match, this.state!)) this.record.assignHeld(true).forEach(this.#report);
    else this.#openRecord();
    if (match?.isGiven && !match.isConfirmed)
      warnOfSnapshot(this.#report, 'Lua has built another form from the same files.');
    if (this.record.replacesDraft) this.#warnOfUnmatched();
  }

  #warnOfUnmatched(): void {
    const paths = this.record.unmatchedEntries.flatMap(({ path, value }) => (value === undefined ? [] : `"${path}"`));
    if (paths[0])
      this.#warn('unmatched-state', `The form has no place for the state of ${paths.slice(0, 20).join(', ')}.`);
  }

  #showChange(change: NodeChange): void {
    const { phase } = this.#loader;
    if (phase.kind === 'ready' && change.props.length > 0) {
      void this.work.track('render', phase.shown.assetChecker.check(change.node, change.props));
    }
    this.#emit({ type: 'node', change });
  }

  #warn(code: string, message: string): void {
    this.#report({ level: 'warning', code, message });
  }

  readonly #report: Report = (diagnostic) => {
    this.#log.add(diagnostic);
    this.#emit({ type: 'plugin-log', detail: diagnostic });
  };

  readonly #emit = (event: FormEvent): void => {
    for (const subscriber of this.#subscribers) subscriber(event);
  };
}
