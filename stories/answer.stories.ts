import { html } from 'lit';
import '../src/index.js';

const SAMPLE = `## A sample answer

No model wrote this. It shows how **Markdown** looks, with \`code\` and [a link](https://example.org/).

| Team | Task | Days |
| --- | --- | ---: |
| Support | Update the help page | 2 |
| Engineering | Mend the export | 11 |

- [x] Book the room
- [ ] Send the invitation

> A quotation [1].

From $5 to $8 a day, the cost of \\(n\\) days is

$$\\sum_{i=1}^{n} p_i \\le 8n$$`;

const SOURCES = [{ title: 'A sample source', url: 'https://example.org/source' }];

const LETTER = 'Dear Ms Okafor,\n\nthank you for you order of 3 chairs. They will arive on Monday, between 8 and 10.';
const CORRECTED =
  'Dear Ms Okafor,\n\nThank you for your order of 3 chairs. They will arrive on Monday between 8 and 10.';

const REVIEW = JSON.stringify({
  summary: 'The delivery date is fixed, but nobody is named for complaints.',
  needs_lawyer: false,
  topics: ['Delivery', 'Complaints'],
  risks: [
    { clause: '4.2', risk: 'A late delivery costs nothing', days: 30 },
    { clause: '7', risk: 'No contact for complaints', days: 14 },
  ],
});

const REVIEW_RESULT = `{ Format = "Json", Schema = { type = "object", required = { "summary", "risks" }, properties = {
  summary = { type = "string" }, needs_lawyer = { type = "boolean" }, topics = { items = { type = "string" } },
  risks = { items = { properties = { clause = {}, risk = {}, days = { type = "integer", title = "Days to act" } } } } } } }`;

const PROVIDERS = [
  { id: 'small', name: 'Small and quick', model: 'small' },
  { id: 'large', name: 'Large and careful', model: 'large' },
];

const pluginWith = (result?: string) => ({
  'plugin.lua': `ASSISTANT = {
  Title = "Letters", Description = "Checks a letter.", SubmitText = "Check",
  SystemPrompt = "Check the letter.", AllowProfiles = false,${result ? `\n  Result = ${result},` : ''}
  UI = { Type = "FORM", Children = {
    { Type = "TEXT_AREA", Props = {
      Name = "letter", Label = "Letter", UserPrompt = "The letter.",
      PrefillText = ${JSON.stringify(LETTER)},
    } },
  } },
}`,
});

const REFUSALS = {
  401: () => Response.json({}, { status: 401 }),
  429: () => Response.json({}, { status: 429, headers: { 'Retry-After': '20' } }),
  quota: () =>
    Response.json(
      { error: { type: 'gateway_error', code: 'quota-exceeded' } },
      { status: 429, headers: { 'Retry-After': '50000' } },
    ),
};

/** Stands in for a server: streams the reply, then ends as the story says. */
function replay({ reply = SAMPLE, ending, laterEnding = ending, wordDelay = 40 }) {
  let requests = 0;
  return async (): Promise<Response> => {
    const end = requests++ > 0 ? laterEnding : ending;
    if (end in REFUSALS) return REFUSALS[end]();
    const event = (choice: object): string =>
      `data: ${JSON.stringify({ choices: [choice], search_results: reply === SAMPLE ? SOURCES : [] })}\n\n`;
    const events = reply.split(/(?<= )/).map((content) => event({ delta: { content } }));
    if (end !== 'cut') events.push(event({ delta: {}, finish_reason: end }));
    const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
      await new Promise((next) => setTimeout(next, wordDelay));
      if (events.length > 0) controller.enqueue(new TextEncoder().encode(events.shift()));
      else controller.close();
    };
    return new Response(new ReadableStream({ pull }));
  };
}

export default {
  title: 'Forms/Answer',
  component: 'assistant-answer',
  args: { ending: 'stop' },
  argTypes: {
    ending: { control: 'select', options: ['stop', 'length', 'content_filter', 'cut', ...Object.keys(REFUSALS)] },
  },
  loaders: [({ parameters }) => ({ lua: pluginWith(parameters.result)['plugin.lua'] })],
  render: (args, { parameters: { result, providers, actions, ...replies } }) =>
    html`<div>
      <assistant-form .files=${pluginWith(result)} .providers=${providers}></assistant-form>
      <assistant-answer endpoint="/v1" .fetch=${replay({ ...replies, ...args })}>${actions}</assistant-answer>
    </div>`,
  play: ({ canvasElement }) => canvasElement.querySelector('assistant-form').submit(),
};

/** The stories replay a sample text, and call no model. Submit the form or ask a follow-up question to see it again. */
export const Complete = {};

export const CutOffForLength = { args: { ending: 'length' } };

export const ConnectionLost = { args: { ending: 'cut' } };

export const NotSignedIn = { args: { ending: '401' } };

export const TooManyRequests = { args: { ending: '429' } };

export const QuotaUsedUp = { args: { ending: 'quota' } };

/** Press Retry, or submit again: the connection is then lost, and the finished answer stays. */
export const RetryThatFails = { parameters: { laterEnding: 'cut' } };

export const ChoiceOfModel = { parameters: { providers: PROVIDERS } };

export const ExactText = { parameters: { result: '{ Format = "Text" }', reply: CORRECTED } };

/** Change the letter to see the note that the answer is out of date. */
export const Comparison = { parameters: { result: '{ Format = "Text", CompareWith = "letter" }', reply: CORRECTED } };

export const JsonResult = { parameters: { result: REVIEW_RESULT, reply: REVIEW } };

export const JsonThatDoesNotFit = { parameters: { result: REVIEW_RESULT, reply: '{ "summary": "All is well." }' } };

export const ButtonsOfTheHost = {
  parameters: {
    actions: html`<assistant-button
      slot="actions"
      variant="Text"
      color="Primary"
      text="Add to the file"
    ></assistant-button>`,
  },
};
