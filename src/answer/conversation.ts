import type { ChatMessage } from '../common/chat-message.js';
import type { Provider } from '../common/choices.js';
import { messageOf } from '../common/diagnostic.js';
import { failedDownload } from '../common/failed-download.js';
import { ask } from '../llm/ask.js';
import { ChatError } from '../llm/chat-error.js';
import type { ChatRequest } from '../llm/open-chat.js';
import type { SearchOptions } from '../search/search-documents.js';
import { InvalidResult, parseResult } from './json/parse-result.js';
import { turnMessages } from './turn-messages.js';
import { lastReply, type Prompt, type Reply, type ReplyError, type Turn } from './turn.js';

export type ChatTarget = Pick<ChatRequest, 'url' | 'model' | 'fetch' | 'headers'> & { readonly provider?: Provider };

export interface ConversationHost {
  /** Where a request goes now. Rejects with a `ChatError` if none may be sent. */
  target(prompt: Prompt): Promise<ChatTarget>;
  /** How a follow-up question searches long documents by meaning. */
  embedding?(): Promise<Pick<SearchOptions, 'embedder' | 'permit'>>;
  /** More text has arrived. This can happen hundreds of times in a second. */
  onText(): void;
  onChange(): void;
  onEnd(turn: Turn, reply: Reply): void;
}

/** The answer to a form, and the follow-up questions. One request runs at a time. */
export class Conversation {
  readonly #host: ConversationHost;
  #turns: Turn[] = [];
  #running: { readonly turn: Turn; readonly request: AbortController } | undefined;

  constructor(host: ConversationHost) {
    this.#host = host;
  }

  get turns(): readonly Turn[] {
    return this.#turns;
  }

  get isStreaming(): boolean {
    return Boolean(this.#running);
  }

  /** The last complete answer. */
  get latest(): Reply | undefined {
    return this.#turns.findLast(({ reply }) => reply.status === 'done')?.reply;
  }

  /** Begins again. What is finished stays until the new answer is. */
  submit(prompt: Prompt): void {
    this.#stopAll();
    const reply = newReply(prompt);
    if (this.latest) this.#turns[0]!.attempt = reply;
    else this.#turns = [{ reply }];
    this.#start(this.#turns[0]!);
  }

  followUp(question: string): void {
    const [first] = this.#turns;
    if (!first || this.#running) return;
    // The user goes on with the earlier answer, so a failure that has left no text is of no more interest.
    if (!first.attempt?.text) first.attempt = undefined;
    const turn = { question, reply: newReply(first.reply.prompt) };
    this.#turns.push(turn);
    this.#start(turn);
  }

  retry(turn = this.#turns[0]): void {
    this.stop();
    // A listener that has heard of the stop may have started an answer itself.
    if (!turn || this.#running || !this.#turns.includes(turn)) return;
    const { prompt, status, text, sources, found, provider } = lastReply(turn);
    // An incomplete text stays until new text arrives.
    const reply = { ...newReply(prompt), ...(status !== 'done' && { text, sources, found, provider }) };
    if (turn.attempt || status === 'done') turn.attempt = reply;
    else turn.reply = reply;
    this.#start(turn);
  }

  stop(): void {
    if (this.#running) this.#end(this.#running.turn, { status: 'stopped' });
  }

  /** Puts a turn's attempt in the place of its reply. That of a new submit also ends the follow-up questions. */
  adoptAttempt(turn: Turn): void {
    const { attempt, reply } = turn;
    if (!attempt) return;
    if (attempt.prompt !== reply.prompt) {
      this.stop();
      this.#turns = [turn];
    }
    Object.assign(turn, { reply: attempt, attempt: undefined });
    this.#host.onChange();
  }

  /** Asks no model. */
  restore(turns: Turn[]): void {
    this.#stopAll();
    this.#turns = turns;
    this.#host.onChange();
  }

  /** Also ends, without a word, what a listener starts when it hears of the stop. */
  #stopAll(): void {
    this.stop();
    if (this.#running) lastReply(this.#running.turn).status = 'stopped';
    this.#running?.request.abort();
    this.#running = undefined;
  }

  #start(turn: Turn): void {
    const request = new AbortController();
    const { signal } = request;
    this.#running = { turn, request };
    this.#host.onChange();
    this.#ask(turn, signal).then(
      (data) => signal.aborted || this.#end(turn, { status: 'done', data }),
      (error) => signal.aborted || this.#end(turn, { status: 'error', error: replyErrorOf(error) }),
    );
  }

  async #ask(turn: Turn, signal: AbortSignal): Promise<Reply['data']> {
    const reply = lastReply(turn);
    const { prompt } = reply;
    const schema = prompt.result?.schema;
    const earlier = this.#turns.slice(0, this.#turns.indexOf(turn));
    const { messages, found } =
      turn.question && prompt.searches
        ? await this.#searchAgain(reply, earlier, turn.question, signal)
        : { messages: turnMessages(prompt, earlier, turn.question), found: undefined };
    const { provider, ...target } = await this.#host.target(prompt);
    signal.throwIfAborted();
    if (!reply.text) Object.assign(reply, { provider, found });
    this.#host.onChange();
    const text = await ask({ ...target, messages, schema, signal }, (text, sources) => {
      Object.assign(reply, { text, sources, found, provider, isWaiting: false });
      this.#host.onText();
    });
    if (!schema) return undefined;
    const data = parseResult(text);
    await (await import('./json/check-result.js')).checkResult(data, schema);
    return data;
  }

  /** The new excerpts take the place of the first ones, so that a conversation stays within `SearchAbove`. */
  async #searchAgain(
    reply: Reply,
    earlier: readonly Turn[],
    question: string,
    signal: AbortSignal,
  ): Promise<{ messages: ChatMessage[]; found: Reply['found'] }> {
    const { prompt } = reply;
    const { searchDocuments, withExcerpts, withoutExcerpts } = await import('../search/search-documents.js').catch(
      failedDownload('network-error', 'The search'),
    );
    const found = await searchDocuments(prompt.searches!, {
      ...(await this.#host.embedding?.()),
      followUps: [...earlier.flatMap((turn) => turn.question ?? []), question],
      signal,
      onProgress: (progress) => {
        reply.searchProgress = progress;
        this.#host.onChange();
      },
    });
    const bare = { ...prompt, messages: withoutExcerpts(prompt.messages, prompt.searches!) };
    return { messages: withExcerpts(turnMessages(bare, earlier, question), found), found };
  }

  #end(turn: Turn, outcome: Pick<Reply, 'status' | 'error' | 'data'>): void {
    this.#running?.request.abort();
    this.#running = undefined;
    const reply = Object.assign(lastReply(turn), outcome);
    if (reply.status === 'done') this.adoptAttempt(turn);
    this.#host.onChange();
    this.#host.onEnd(turn, reply);
  }
}

const newReply = (prompt: Prompt): Reply => ({ prompt, status: 'streaming', isWaiting: true, text: '', sources: [] });

function replyErrorOf(error: unknown): ReplyError {
  if (error instanceof InvalidResult)
    return { code: 'invalid-result', message: error.message, facts: { detail: error.detail } };
  const { code, message, facts } =
    error instanceof ChatError ? error : new ChatError('failed', { detail: messageOf(error) });
  return { code, message, facts, retryAt: facts.retryAfterSeconds && Date.now() + facts.retryAfterSeconds * 1000 };
}
