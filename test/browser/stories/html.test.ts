import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { render } from 'lit';
import { htmlOf, STAND_INS } from '../../../stories/kit/html-source.js';
import { deepAll, until } from '../../support/mount.js';
import { atRest, showStory, STORIES } from '../../support/stories.js';

const STYLES = ['color', 'backgroundColor', 'borderRadius', 'borderBottom', 'boxShadow', 'font'];

/** What the library's elements show: each box with its size, look, text and state. */
function looksOf(page) {
  // A closed menu has no size, and its place is the window's corner, wherever the story stands.
  const hasSize = (element) => ['width', 'height'].some((side) => element.getBoundingClientRect()[side] > 0);
  const all = deepAll(page).filter(
    (element) => element.checkVisibility() && hasSize(element) && !element.closest('mask'),
  );
  const ours = all.filter((element) => element.localName.includes('-') || element.getRootNode() !== document);
  const origin = ours[0]?.getBoundingClientRect();
  return ours.map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const style = getComputedStyle(element);
    const look = [
      element.localName,
      ...STYLES.map((name) => style[name]),
      element.children.length === 0 && element.textContent,
      element.matches('input, textarea') && element.value,
      element.matches(':disabled'),
    ].join(' ');
    return { look, box: [x, y - origin.y, width, height] };
  });
}

/** The pairs of boxes that differ. Their sizes vary in the last digits with their place in the window. */
function differences(...pages) {
  const [first, second] = pages.map(looksOf);
  const isSame = (a, b) => a?.look === b?.look && a.box.every((size, side) => Math.abs(size - b.box[side]) < 0.5);
  const pairs = Array.from({ length: Math.max(first.length, second.length) }, (_, at) => [first[at], second[at]]);
  return pairs.filter((pair) => !isSame(...pair));
}

/** The story's HTML, scripts and all. It shares only the stand-in for a server. */
function pasted(story) {
  const fragment = document.createRange().createContextualFragment(htmlOf(story));
  const original = document.createElement('div');
  render(story.render(story.args, { parameters: { ...story.parameters, wordDelay: 0 } }), original);
  for (const element of original.querySelectorAll('*')) {
    for (const name of STAND_INS.filter((name) => element[name]))
      fragment.querySelector(element.localName)[name] = element[name];
  }
  return { ...story, render: () => fragment };
}

/** The copy comes first, since its script looks for the first such tag in the page. */
async function expectSame(story) {
  const pages = [await showStory(pasted(story)), await showStory(story)];
  // A tile that has never been on the screen has only an estimated height.
  for (const page of pages) {
    page.scrollIntoView();
    await atRest(page);
    await atRest(page);
  }
  // Formulas, and the note on a broken picture, arrive a little later. The assertion then names what differs.
  await until(() => differences(...pages).length === 0).catch(() => {});
  expect(differences(...pages)).to.deep.equal([]);
}

function changed(title, args) {
  const story = STORIES.find((other) => other.title.startsWith(title));
  return { ...story, args: { ...story.args, ...args } };
}

describe('the copied HTML shows the same as', () => {
  // An earlier file may have left the pointer over one of the two.
  before(() => sendMouse({ type: 'move', position: [0, 0] }));

  for (const story of STORIES.filter(({ isTool }) => !isTool)) it(story.title, () => expectSame(story));

  const TRICKY = `"a" 'b' &amp; <b> </script> <!-- \\n \`\${c}\``;
  for (const [title, args] of [
    ['Fields/Text area', { Hidden: false, Disabled: false, Required: true }],
    ['Fields/Text area', { Hidden: true }],
    ['Fields/Text area', { Disabled: true, Label: TRICKY, PrefillText: `\n${TRICKY}\n`, Counter: 0 }],
    ['Fields/Text area', { Class: 'pa-2 pa-sm-8 pt-1 unknown', Style: 'margin-inline: auto; font-family: "A B"' }],
    ['Fields/Dropdown', { Appearance: 'List', Items: [{ Value: 'a', Display: TRICKY }] }],
    ['Fields/Switch', { Value: false }],
    ['Buttons/Button:', { Class: 'ml-auto' }],
    ['Forms/Rules: HostData', { hostData: { user: TRICKY, 'a-b': [null, `${TRICKY}\n`] } }],
  ])
    it(`${title} with ${JSON.stringify(args)}`, () => expectSame(changed(title, args)));

  it('no other story, which shows that the test would find a difference', async () => {
    const on = await showStory(pasted(changed('Buttons/Button:', { Text: 'On' })));
    const no = await showStory(changed('Buttons/Button:', { Text: 'No' }));
    expect(differences(on, no)).not.to.deep.equal([]);
  });
});
