import { executeServerCommand } from '@web/test-runner-commands';
import { html } from 'lit';
import { click, deep, deepAll, mount, rendered, until } from './mount.js';

const files = await executeServerCommand('story-files');

/** The exports of each story file. */
export const STORY_FILES = await Promise.all(files.map((file) => import(file)));

/** Every story, with what it takes over from its file. */
export const STORIES = STORY_FILES.flatMap(({ default: meta, ...stories }) =>
  Object.entries(stories).map(([name, story]) => ({
    title: `${meta.title}: ${name}`,
    /** It shows none of the library's elements, but a tool such as the playground. */
    isTool: !meta.component,
    render: story.render ?? meta.render,
    play: story.play ?? meta.play,
    args: { ...meta.args, ...story.args },
    parameters: { ...meta.parameters, ...story.parameters },
  })),
);

/** Waits for what is loading, and skips to the end of what is moving. */
export async function atRest(root) {
  await deep(root, 'assistant-form')?.settled();
  await rendered(root);
  await Promise.allSettled(deepAll(root, 'img').map((image) => image.decode()));
  await new Promise(requestAnimationFrame);
  await rendered(root);
  for (const animation of deepAll(root).flatMap((element) => element.shadowRoot?.getAnimations() ?? [])) {
    if (Number.isFinite(animation.effect.getComputedTiming().endTime)) animation.finish();
    else animation.cancel();
  }
}

/** Shows a story on a page of that colour scheme, which it gives back. */
export async function showStory({ render, play, args, parameters }, scheme = 'light') {
  const page = await mount(html`<div>${render(args, { parameters: { ...parameters, wordDelay: 0 } })}</div>`);
  page.style.cssText = `color-scheme: ${scheme}; padding: 16px; min-height: 500px; font-family: sans-serif;
    background: light-dark(#fff, #16181d); color: light-dark(#1a1c22, #e4e5ec); caret-color: transparent`;
  await play?.({ canvasElement: page });
  await until(() => !deep(page, 'assistant-answer:is([status=empty], [status=streaming])'));
  await atRest(page);
  return page;
}

/** Opens the first list or picker with a click, and tells whether there is one. */
export async function openPopUp(page) {
  const opener = deepAll(page, '[aria-haspopup], [role=combobox]').find(
    (element) => element.checkVisibility() && !element.disabled,
  );
  if (!opener) return false;
  await click(opener);
  await atRest(page);
  return true;
}
