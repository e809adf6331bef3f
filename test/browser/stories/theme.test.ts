import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { deepAll } from '../../support/mount.js';
import { atRest, openPopUp, showStory, STORIES } from '../../support/stories.js';

const TOKENS = await executeServerCommand('documented-tokens');

/** What no theme changes, each with all that is inside it. */
const ROUND = 'afmd-radio, afmd-ripple, afmd-circular-progress, .progress, .spinner, .marker, .dial, .rounded-circle';
const PICKED_COLORS = '.colors, .swatch';
const OWN_FONT = 'math';

function applyTheme(page, paint) {
  const values = { color: paint, corner: '0px', typeface: 'Themed' };
  for (const token of TOKENS.filter((name) => !name.endsWith('*')))
    page.style.setProperty(token, values[/color|corner|typeface/.exec(token)?.[0]] ?? '');
  page.style.color = paint;
  return atRest(page);
}

const parentOf = (element) => element.parentElement ?? element.getRootNode().host;
const isWithin = (element, selector) =>
  !!element && (element.matches(selector) || isWithin(parentOf(element), selector));

const showsText = (element) =>
  element.matches(':read-write') || [...element.childNodes].some((node) => node instanceof Text && node.data.trim());

/** Each box that is drawn by one of our elements, with its live style. */
const boxesIn = (page) =>
  deepAll(page)
    .filter((element) => element.checkVisibility({ opacityProperty: true }) && !element.closest('mask'))
    .filter((element) => element.shadowRoot || element.getRootNode() !== document)
    .flatMap((element) =>
      ['', '::before', '::after', ...(element.matches(':modal') ? ['::backdrop'] : [])].map((pseudo) => ({
        element,
        style: getComputedStyle(element, pseudo),
        name: `${element.getRootNode().host?.localName ?? ''} ${[element.localName, ...element.classList].join('.')}${pseudo}`,
        hasText: !pseudo && showsText(element),
        pseudo,
      })),
    )
    .filter(({ pseudo, style }) => !/before|after/.test(pseudo) || style.content !== 'none');

/** The colours that a box paints, by property. */
function paintsOf({ element, style, hasText }) {
  const lines = ['borderTop', 'borderRight', 'borderBottom', 'borderLeft', 'outline'];
  const properties = [
    ...['backgroundColor', 'backgroundImage', 'boxShadow', ...(hasText ? ['color'] : [])],
    ...(element instanceof SVGGeometryElement ? ['fill', 'stroke'] : []),
    ...lines.filter((line) => style[`${line}Style`] !== 'none').map((line) => `${line}Color`),
  ];
  const isVisible = (value) => /(rgba?|color)\(/.test(value.replace(/(rgba|color)\([^()]*[,/] 0\)/g, ''));
  return properties.map((property) => [property, style[property]]).filter(([, value]) => isVisible(value));
}

async function unthemedIn(page) {
  await applyTheme(page, '#c01020');
  const boxes = boxesIn(page).map((box) => ({ ...box, paints: paintsOf(box) }));
  await applyTheme(page, '#10a0d0');
  // A formula or the note on a broken picture may have replaced a box meanwhile.
  return boxes
    .filter(({ element }) => element.isConnected)
    .flatMap(({ element, style, name, hasText, paints }) =>
      [
        ...(isWithin(element, PICKED_COLORS) ? [] : paints.filter(([key, value]) => style[key] === value)),
        ...(style.borderRadius === '0px' || isWithin(element, ROUND) ? [] : [['radius', style.borderRadius]]),
        ...(!hasText || style.fontFamily === 'Themed' || isWithin(element, OWN_FONT)
          ? []
          : [['font', style.fontFamily]]),
      ].map((fault) => `${name} ${fault.join(': ')}`),
    );
}

describe('every colour, corner and font follows the tokens of docs/theming.md in', () => {
  for (const story of STORIES.filter(({ isTool }) => !isTool))
    it(story.title, async () => {
      const page = await showStory(story);
      await openPopUp(page);
      expect([...new Set(await unthemedIn(page))].join('\n')).to.equal('');
    });

  it('no box with fixed values, which shows that the test would find one', async () => {
    const box = document.createElement('div');
    box.attachShadow({ mode: 'open' }).innerHTML =
      '<p style="background: red; border-radius: 1px; font: 1em serif">A</p>';
    expect(await unthemedIn(await showStory({ render: () => box }))).to.have.length(3);
  });
});
