import { html } from 'lit';
import { useGlobals } from 'storybook/preview-api';
import { toId } from 'storybook/internal/csf';
import '../src/index.js';
import { CORNERS, PALETTE, color, type ColorRole } from '../src/ui/theme.js';
import './overview.css';
import { SWITCHES } from './switches.js';

const STORY_FILES = Object.values(import.meta.glob('../stories/components/*.stories.ts', { eager: true }));
const GROUPS = ['Fields', 'Pickers', 'Readers', 'Buttons', 'Content', 'Layouts'];

const THEME = `assistant-form {
  --md-sys-color-primary: light-dark(#00695c, #7fd8c7);
  --md-sys-color-on-primary: light-dark(#fff, #00382f);
  --md-sys-shape-corner-extra-small: 2px;
  font-family: Georgia, serif;
}`;

function renderSwitch([name, [title, , choices]], globals, setGlobals) {
  const choose = ({ target: { value } }) => setGlobals({ [name]: value });
  const option = ([value, text]) => html`<option value=${value} .selected=${globals[name] === value}>${text}</option>`;
  return html`<label
    >${title}<select @change=${choose}>
      ${Object.entries(choices).map(option)}
    </select></label
  >`;
}

/** A module's exports are sorted by name, so Storybook's own note of their order finds the first story. */
function renderSpecimen({ default: meta, __namedExportsOrder: names, ...stories }) {
  const story = stories[names?.[0] ?? Object.keys(stories)[0]];
  const parameters = { ...meta.parameters, ...story.parameters };
  return html`<li>
    <a href="./?path=/docs/${toId(meta.title, 'docs')}" target="_top">${meta.title.split('/')[1]}</a>
    ${(story.render ?? meta.render)({ ...meta.args, ...story.args }, { parameters })}
  </li>`;
}

function renderGroup(group: string) {
  return html`<h3>${group}</h3>
    <ul class="specimens">
      ${STORY_FILES.filter((file) => file.default.title.startsWith(`${group}/`)).map(renderSpecimen)}
    </ul>`;
}

function renderSwatch(role: ColorRole) {
  const value = String(color(role));
  const ink = `on-${role}` in PALETTE ? color(`on-${role}` as ColorRole) : color('on-surface');
  return html`<li style="background: ${value}; color: ${ink}"><code>${/--[\w-]+/.exec(value)![0]}</code></li>`;
}

export default { title: 'Overview', tags: ['!autodocs'] };

export const Overview = {
  render() {
    const [globals, setGlobals] = useGlobals();
    const fills = Object.keys(PALETTE).filter((role) => `on-${role}` in PALETTE) as ColorRole[];
    return html`<div class="overview">
      <h1>assistant-form</h1>
      <p>Forms for AI assistants, in your page's font and colours. The switches change all that is on this page.</p>
      <div class="switches">${Object.entries(SWITCHES).map((entry) => renderSwitch(entry, globals, setGlobals))}</div>
      <div class="pair">
        <section>
          <h2>A whole form</h2>
          <assistant-form src="examples/plugins/agenda/plugin.lua"></assistant-form>
        </section>
        <section>
          <h2>Changing the tokens</h2>
          <p>Set Material 3 tokens on the form or on anything around it. The switch “Theme” shows the effect.</p>
          <pre class="lua" dir="ltr"><code>${THEME}</code></pre>
          <p>Each of these colours has an <code>on-</code> partner for the text on it. Change the two together.</p>
          <ul class="swatches" dir="ltr">
            ${fills.map(renderSwatch)}
          </ul>
          <p>Corners are <code>--md-sys-shape-corner-</code> and one of ${Object.keys(CORNERS).join(', ')}.</p>
        </section>
      </div>
      <h2>Every component</h2>
      <p>Each has a page with the tokens that it reads, its Lua, and HTML for a page that has loaded the library.</p>
      ${GROUPS.map(renderGroup)}
    </div>`;
  },
};
