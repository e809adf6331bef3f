export function mount(parent, text) {
  const card = new globalThis.AdaptiveCards.AdaptiveCard();
  card.parse(JSON.parse(text));
  const element = card.render();
  parent.append(element);
  return {
    fields: () => element.querySelectorAll('input, textarea, select'),
    remove() {
      card.releaseDOMResources();
      element.remove();
    },
  };
}
