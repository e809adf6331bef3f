// The one definition of "painted", for every library. The marks show the moments in a profile.

/** Runs `look` at the start of the next frame. Resolves to its result, and to when that frame began and was painted. */
export function frame(look = () => {}) {
  return new Promise((resolve) =>
    requestAnimationFrame(() => {
      const [began, seen] = [performance.now(), look()];
      // A message that is posted here arrives after the frame's style, layout and paint.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve({ seen, began, at: performance.now() }, port1.close());
      port2.postMessage(0);
    }),
  );
}

/** When the first frame was painted whose fields reach the bottom of the window. */
export function firstPaint(view, count) {
  const deadline = performance.now() + 120_000;
  let isOver = false;
  return new Promise((resolve, reject) => {
    // Each frame asks for the next at its start, since a busy page may paint again before the message arrives.
    const look = () => {
      if (isOver) return [];
      void watch();
      return view.fields();
    };
    async function watch() {
      const { seen, began, at } = await frame(look);
      if (isOver) return;
      const isWhole = seen.length === count;
      if (isWhole || seen.at(-1)?.getBoundingClientRect().bottom >= innerHeight) {
        performance.mark('first-paint', { startTime: at });
        resolve({ began, at, isWhole });
      } else if (at > deadline) reject(new Error('The fields did not show.'));
      else return;
      isOver = true;
    }
    void watch();
  });
}

/** The milliseconds from the navigation to the first paint, and until a callback can answer. */
export async function timeVisit(view, count) {
  const { began, at } = await firstPaint(view, count);
  await view.complete?.();
  globalThis.views = [view];
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'layout-shift', buffered: true });
  const shift = observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  observer.disconnect();
  return { frameBegan: began, first: at, ready: (await view.ready) ?? at, shift };
}

/** The milliseconds from handing over the text to the first paint, and to a painted frame with all fields present. */
export async function timeMount(mount, text, count) {
  // A real mount starts anywhere between two frames.
  await new Promise((resolve) => setTimeout(resolve, Math.random() * 17));
  const start = performance.mark('mount').startTime;
  const view = mount(document.querySelector('main'), text);
  const first = await firstPaint(view, count);
  await view.complete?.();
  const all = first.isWhole ? first : await frame();
  performance.mark('all-present', { startTime: all.at });
  if (view.fields().length !== count) throw new Error(`${view.fields().length} of ${count} fields are present.`);
  return { view, first: first.at - start, all: all.at - start };
}
