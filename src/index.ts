// The form comes first, since it starts a download.
export * from './elements/form/index.js';
export * from './components.js';
export * from './elements/config/index.js';
export * from './elements/answer/index.js';
export * from './elements/catalog/index.js';
export * from './elements/portal/index.js';
export { addLanguage } from './ui/localize.js';

export type { ListedAssistant } from './catalog/catalog.js';
export type { AssistantOpen } from './elements/portal/portal.js';
export type { AssistantStore } from './catalog/user-data.js';
export type { Attachment } from './common/attachment.js';
export type { ChatMessage } from './common/chat-message.js';
export type { Diagnostic } from './common/diagnostic.js';
export type { DropdownItem, ListItem } from './common/items.js';
export type { Profile, Provider } from './common/choices.js';
export type { AnswerEnd, AnswerStatus, SavedConversation, FollowUpEnd } from './elements/answer/answer.js';
export type { FormStatus } from './form/form-api.js';
export type { TermsAcceptance } from './elements/config/acceptances.js';
export type { ConfiguredProvider, SettingValue } from './enterprise/configuration.js';
export type { PromptFormat } from './form/default-prompt.js';
export type { AssistantState } from './form/saved-record.js';
export type { Values } from './form/form-state.js';
export type { ResultFormat } from './common/result-format.js';
export type { PromptResult } from './form/assembly.js';
export type { PluginInfo } from './manifest/plugin-info.js';
export type { Fetch, FileMap } from './plugin/open-plugin.js';
export type { ContentCleaner, DocumentReader, PageFetcher } from './readers/host-reader.js';
