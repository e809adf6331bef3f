/**
 * An answer scrolls into view as it starts, so the stories that submit by themselves would drag their docs page down.
 * This keeps stories from scrolling until the visitor clicks or types, or until the result is called.
 */
export function holdScrolling(): () => void {
  const { scrollIntoView } = Element.prototype;
  const held = new AbortController();
  Element.prototype.scrollIntoView = function (options) {
    if (this.getRootNode() === document && !this.closest('.specimen')) scrollIntoView.call(this, options);
  };
  const release = (): void => {
    Element.prototype.scrollIntoView = scrollIntoView;
    held.abort();
  };
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, release, { signal: held.signal });
  return release;
}
