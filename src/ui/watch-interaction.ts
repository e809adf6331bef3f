type Handler = (type: string, path: readonly EventTarget[]) => void;

const watched = new WeakSet<EventTarget>();
/** The shadow roots of the library's elements. */
export const ownRoots = new WeakSet<EventTarget>();
let handle: Handler | undefined;
let loading: Promise<unknown> | undefined;
let hasFailed = false;

/** Hears the pointer and the focus enter the library's elements in `root`, with two listeners for all of them. */
export function watchInteraction(root: EventTarget): void {
  if (watched.has(root)) return;
  watched.add(root);
  for (const type of ['pointerover', 'focusin']) root.addEventListener(type, onEnter, true);
}

function onEnter(event: Event): void {
  const { type } = event;
  const path = event.composedPath();
  const roots = path.filter((target) => ownRoots.has(target));
  // Only the innermost listener acts. A move within a shadow root is not heard outside it, so each root listens.
  roots.forEach(watchInteraction);
  if (event.currentTarget !== roots[0]) return;
  if (handle) return handle(type, path);
  if (hasFailed && type !== 'focusin') return;
  loading ??= import('./interaction/index.js').then(
    ({ onInteraction }) => (handle = onInteraction),
    () => ((loading = undefined), (hasFailed = true)),
  );
  void loading.then(() => handle?.(type, path));
}
