import type { Conversation } from '../../answer/conversation.js';
import type { Reply } from '../../answer/turn.js';
import type { Localize, MessageId } from '../../ui/localize.js';
import type { FormulaRenderer } from '../../ui/markdown/markdown.js';
import type * as SearchView from '../../ui/search/search-view.js';
import type { OnDemand } from './on-demand.js';
import type { ProviderChoice } from './provider-choice.js';

/** What an answer's templates show, and what their controls do. */
export interface AnswerView {
  readonly conversation: Conversation;
  readonly providers: ProviderChoice;
  readonly parts: OnDemand;
  /** What became of copying or downloading a reply. */
  readonly notes: WeakMap<Reply, MessageId>;
  readonly language: string;
  readonly localize: Localize;
  /** One of the plugin's texts, in the language of its form. */
  readonly pluginText: (written: string) => string;
  readonly renderFormula: FormulaRenderer;
  readonly loadSearchView: () => Promise<typeof SearchView>;
  readonly isOutdated: boolean;
  readonly hasRefusedConversation: boolean;
  showsChanges: boolean;
  followUp(question: string): void;
  copy(reply: Reply): Promise<void>;
  download(reply: Reply, extension: 'docx' | 'csv'): Promise<void>;
  update(): void;
}
