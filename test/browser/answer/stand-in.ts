/** A `fetch` whose replies the test writes piece by piece. */
export function standIn() {
  const calls = [];
  const fetch = async (url, { body, signal }) => {
    const call = { url, body: JSON.parse(body), signal };
    calls.push(call);
    const stream = new ReadableStream({
      start(controller) {
        call.send = (text) => controller.enqueue(new TextEncoder().encode(text));
        call.close = () => controller.close();
        signal.addEventListener('abort', () => controller.error(signal.reason));
      },
    });
    return new Response(stream, { headers: { 'Content-Type': 'text/event-stream' } });
  };
  return { fetch, calls };
}
