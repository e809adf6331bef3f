import { strToU8, zipSync } from 'fflate';
import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import '../src/index.js';

const ID = '9072b77d-ca81-40da-be6a-861da525ef7b';

const SOURCE = `ID = "${ID}"
TYPE = "CONFIGURATION"
DEPLOYED_USING_CONFIG_SERVER = true

local LEGAL = "5d3f0c1e-7a42-4b8e-9c55-0e6a1b2c3d4f"

CONFIG = {
  PROFILES = { {
    Id = LEGAL,
    Name = "Legal",
    NeedToKnow = "I review contracts.",
    Actions = "Quote the clause that you rely on.",
  } },
  SETTINGS = { ["DataApp.PreselectedProfile"] = LEGAL },
}`;

export default {
  title: 'Forms/Configuration',
  component: 'assistant-config',
  args: { source: SOURCE, requireApproval: false },
  loaders: [({ args }) => ({ lua: args.source })],
  render: ({ source, requireApproval }) =>
    html`${keyed(
      source,
      html`<assistant-config
        configs="${ID}@/configs"
        ?require-approval=${requireApproval}
        .fetch=${async () => new Response(zipSync({ 'plugin.lua': strToU8(source) }))}
      >
        <assistant-form src="examples/plugins/meeting-minutes/"></assistant-form>
      </assistant-config>`,
    )}`,
};

/** The profile and its preselection come from the configuration plugin in the `source` control. */
export const Profiles = {};

/** No prompt leaves the form until the user has accepted. Change the text in `source` to be asked again. */
export const MandatoryTerms = {
  args: {
    source: `${SOURCE}

CONFIG.MANDATORY_INFOS = { {
  Id = "0b6f2a54-93c1-4d7e-8a10-3c5e7f9b1d24",
  Title = "Terms of use for AI",
  Version = "1",
  Markdown = [[
    - Check **every** result before you use it.
    - Enter no personal data of customers.
  ]],
  AcceptButtonText = "I agree",
  RejectButtonText = "Not now",
} }`,
  },
};

/** The refusal names the hash that an administrator would approve. */
export const NotApproved = { args: { requireApproval: true } };
