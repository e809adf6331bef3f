import { html, nothing } from 'lit';
import '../src/index.js';

const providers = [
  { id: 'house', name: 'In-house model' },
  { id: 'cloud', name: 'Cloud model' },
];
const profiles = [
  { id: 'support', name: 'Support', needToKnow: 'I answer customers.', actions: 'Be brief and friendly.' },
];

function showPrompt({ currentTarget, detail }: CustomEvent<{ prompt: string }>): void {
  const output = (currentTarget as Element).nextElementSibling as HTMLOutputElement;
  output.value = detail.prompt;
}

const example = (name: string): string => `examples/plugins/${name}/plugin.lua`;

export default {
  title: 'Forms/Assistant form',
  component: 'assistant-form',
  args: { promptFormat: 'context', providers, profiles },
  argTypes: {
    lang: { control: 'inline-radio', options: ['en', 'de'] },
    promptFormat: { control: 'inline-radio', options: ['context', 'tagged'] },
  },
  loaders: [async ({ args }) => ({ lua: args.source ?? (await (await fetch(args.src)).text()) })],
  render: ({ src, source, lang, promptFormat, providers, profiles }) =>
    html`<assistant-form
        src=${source ? nothing : src}
        lang=${lang ?? nothing}
        prompt-format=${promptFormat}
        .files=${source ? { 'plugin.lua': source } : undefined}
        .providers=${providers}
        .profiles=${profiles}
        @prompt-ready=${showPrompt}
      ></assistant-form>
      <output aria-label="Prompt" style="display: block; margin-top: 16px; white-space: pre-wrap"></output>`,
};

/** Submit a form to see its prompt below it. */
export const MeetingMinutes = { args: { src: example('meeting-minutes') } };

export const CustomerReply = { args: { src: example('customer-reply') } };

export const TravelRequest = { args: { src: example('travel-request') } };

export const CodeReview = { args: { src: example('code-review') } };

export const Translate = { args: { src: example('translate') } };

export const Summarize = { args: { src: example('summarize') } };

export const Rewrite = { args: { src: example('rewrite') } };

export const Email = { args: { src: example('email') } };

export const Agenda = { args: { src: example('agenda') } };

export const JobPosting = { args: { src: example('job-posting') } };

export const Proofread = { args: { src: example('proofread') } };

export const ContractReview = { args: { src: example('contract-review') } };

export const ExpenseReport = { args: { src: example('expense-report') } };

export const Onboarding = { args: { src: example('onboarding') } };

export const AskDocuments = { args: { src: example('ask-documents') } };

/** The plugin's `TRANSLATIONS` follow `lang`. The prompt stays as the plugin wrote it. */
export const InGerman = { args: { src: example('travel-request'), lang: 'de' } };

/** A plugin that opens a chat in AI Studio needs no `UI`. */
export const Launcher = {
  args: {
    source: `ASSISTANT = {
  Title = "Ask the helpdesk", Description = "Describe what does not work.",
  LaunchBehavior = "OPEN_TEMPORARY_CHAT",
}`,
  },
};

/** Edit the `source` control to try a plugin of your own. */
export const FromSource = {
  args: {
    source: `ASSISTANT = {
  Title = "Shorten a text",
  Description = "Keeps the facts and drops the rest.",
  SystemPrompt = "You shorten texts.",
  SubmitText = "Shorten",
  AllowProfiles = false,
  UI = { Type = "FORM", Children = {
    { Type = "TEXT_AREA", Props = {
      Name = "text", Label = "Text", UserPrompt = "Shorten this.",
    } },
  } },
}`,
  },
};

/** A plugin that cannot be loaded says why, and offers to try again. */
export const LoadError = { args: { source: 'ASSISTANT = {\n  Title = "Unfinished,\n}' } };
