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

const event = (choice: object): string => `data: ${JSON.stringify({ choices: [choice], search_results: SOURCES })}\n\n`;

/** Stands in for a server: streams the sample, then ends as the story says. */
function replay(ending: string) {
  return async (): Promise<Response> => {
    if (ending === '401' || ending === '429')
      return Response.json({}, { status: +ending, headers: { 'Retry-After': ending === '429' ? '20' : '' } });
    const events = SAMPLE.split(/(?<= )/).map((content) => event({ delta: { content } }));
    if (ending !== 'cut') events.push(event({ delta: {}, finish_reason: ending }));
    const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
      await new Promise((next) => setTimeout(next, 40));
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
  argTypes: { ending: { control: 'select', options: ['stop', 'length', 'content_filter', 'cut', '401', '429'] } },
  parameters: {
    html: `<assistant-form id="minutes" src="/assistants/meeting-minutes/"></assistant-form>
<assistant-answer for="minutes" endpoint="/v1" model="llama3.2"></assistant-answer>`,
  },
  render: ({ ending }) =>
    html`<div>
      <assistant-form src="examples/plugins/meeting-minutes/"></assistant-form>
      <assistant-answer endpoint="/v1" .fetch=${replay(ending)}></assistant-answer>
    </div>`,
  play: ({ canvasElement }) => canvasElement.querySelector('assistant-form').submit(),
};

/** The stories replay a sample text, and call no model. Submit the form or ask a follow-up question to see it again. */
export const Complete = {};

export const CutOffForLength = { args: { ending: 'length' } };

export const ConnectionLost = { args: { ending: 'cut' } };

export const NotSignedIn = { args: { ending: '401' } };

export const TooManyRequests = { args: { ending: '429' } };
