import { html } from 'lit';
import '../src/index.js';

/** A plugin of these components. `more` is Lua that follows the `ASSISTANT` table. */
const plugin = (title: string, components: string, more = ''): string => `ASSISTANT = {
  Title = "${title}", Description = "", SubmitText = "Send",
  SystemPrompt = "You help in an office.", AllowProfiles = false,
  UI = { Type = "FORM", Children = {${components}
  } },
}${more}`;

const story = (...parts: Parameters<typeof plugin>) => ({ args: { source: plugin(...parts) } });

function showPrompt({ currentTarget, detail }: CustomEvent<{ prompt: string; systemPrompt: string }>): void {
  const output = (currentTarget as Element).nextElementSibling as HTMLOutputElement;
  output.value = `${detail.systemPrompt}\n\n${detail.prompt}`;
}

export default {
  title: 'Forms/Rules',
  component: 'assistant-form',
  args: { disabled: false },
  loaders: [({ args }) => ({ lua: args.source })],
  render: ({ source, hostData, disabled }) =>
    html`<assistant-form
        .files=${{ 'plugin.lua': source }}
        .hostData=${hostData}
        ?disabled=${disabled}
        @prompt-ready=${showPrompt}
      ></assistant-form>
      <output aria-label="Prompt" style="display: block; margin-top: 16px; white-space: pre-wrap"></output>`,
};

/** Send the empty form to see the messages. */
export const Required = story(
  'Order a business card',
  `
    { Type = "TEXT_AREA", Props = {
      Name = "name", Label = "Name", IsSingleLine = true, Required = true,
    } },
    { Type = "SWITCH", Props = {
      Name = "checked", Label = "I have checked the spelling", Value = false,
      Required = true,
    } },`,
);

/** The user cannot change the value, and the prompt still has it. */
export const Disabled = story(
  'Ask about an invoice',
  `
    { Type = "TEXT_AREA", Props = {
      Name = "invoice", Label = "Invoice", IsSingleLine = true,
      PrefillText = "2026-0412", Disabled = true,
    } },
    { Type = "TEXT_AREA", Props = { Name = "question", Label = "Question" } },`,
);

/** A callback shows and hides a component by writing `Hidden`. */
export const Hidden = story(
  'Invite a guest',
  `
    { Type = "TEXT_AREA", Props = { Name = "guest", Label = "Guest", IsSingleLine = true } },
    { Type = "TEXT_AREA", Props = { Name = "note", Label = "Note", Hidden = true } },
    { Type = "BUTTON", Props = {
      Name = "add", Text = "Add a note",
      Action = function()
        return { state = {
          note = { Props = { Hidden = false } },
          add = { Props = { Hidden = true } },
        } }
      end,
    } },`,
);

/** Choose "Other" to get a field for it. */
export const ShowWhen = story(
  'Book a trip',
  `
    { Type = "DROPDOWN", Props = {
      Name = "means", Label = "Travelling by",
      Default = { Value = "train", Display = "Train" },
      Items = { { Value = "other", Display = "Other" } },
    } },
    { Type = "TEXT_AREA", Props = {
      Name = "how", Label = "How?", IsSingleLine = true, Required = true,
      ShowWhen = { means = "other" },
    } },`,
);

/** Enter a distance and leave the field. */
export const OnChanged = story(
  'Claim mileage',
  `
    { Type = "TEXT_AREA", Props = {
      Name = "km", Label = "Kilometres", InputType = "Number",
      OnChanged = function(input)
        local amount = (tonumber(input.km.Value) or 0) * 0.3
        return { state = { amount = { Value = ("%.2f"):format(amount) } } }
      end,
    } },
    { Type = "TEXT_AREA", Props = {
      Name = "amount", Label = "Amount", InputType = "Number", ReadOnly = true,
    } },`,
);

/** The field starts with two lines, and grows to five. */
export const PlaceholderAndLines = story(
  'Note a call',
  `
    { Type = "TEXT_AREA", Props = {
      Name = "note", Label = "Note", Placeholder = "Who called, and why?",
      Lines = 2, MaxLines = 5,
    } },`,
);

/** A number is typed in the form's language. */
export const InputType = story(
  'Add a supplier',
  `
    { Type = "TEXT_AREA", Props = { Name = "staff", Label = "Staff", InputType = "Number" } },
    { Type = "TEXT_AREA", Props = { Name = "mail", Label = "E-mail", InputType = "Email" } },
    { Type = "TEXT_AREA", Props = { Name = "site", Label = "Website", InputType = "Url" } },
    { Type = "TEXT_AREA", Props = { Name = "phone", Label = "Phone", InputType = "Phone" } },`,
);

/** A panel offers nothing outside the bounds, and typed text outside them blocks. */
export const MinAndMax = story(
  'Reserve a room',
  `
    { Type = "TEXT_AREA", Props = {
      Name = "seats", Label = "Seats", InputType = "Number", Min = 2, Max = 12, Step = 1,
    } },
    { Type = "DATE_PICKER", Props = {
      Name = "day", Label = "Day", Min = DateTime("yyyy-MM-dd").formatted,
    } },
    { Type = "TIME_PICKER", Props = {
      Name = "start", Label = "Start", Min = "08:00", Max = "17:30",
    } },`,
);

/** Radio buttons, checkboxes and a slider. */
export const Appearance = story(
  'Plan a training',
  `
    { Type = "DROPDOWN", Props = {
      Name = "place", Label = "Place", Appearance = "List",
      Default = { Value = "office", Display = "In the office" },
      Items = { { Value = "online", Display = "Online" } },
    } },
    { Type = "DROPDOWN", Props = {
      Name = "parts", Label = "Parts", Appearance = "List", IsMultiselect = true,
      Default = { Value = "talk", Display = "Talk" },
      Items = { { Value = "practice", Display = "Practice" } },
    } },
    { Type = "TEXT_AREA", Props = {
      Name = "hours", Label = "Hours", InputType = "Number", PrefillText = "3",
      Appearance = "Slider", Min = 1, Max = 8, Step = 0.5,
    } },`,
);

/** A check across two fields. Send the form to see its message. */
export const Validate = story(
  'Ask for leave',
  `
    { Type = "DATE_PICKER", Props = {
      Name = "first", Label = "First day", Value = "2026-08-14", Required = true,
    } },
    { Type = "DATE_PICKER", Props = {
      Name = "last", Label = "Last day", Value = "2026-08-03", Required = true,
    } },`,
  `

function ASSISTANT.Validate(input)
  if input.last.Value < input.first.Value then
    return { last = "The leave cannot end before it starts." }
  end
end`,
);

/** Add, move and remove rows. A callback in a row gets that row, and writes to it. */
export const Rows = story(
  'Claim mileage',
  `
    { Type = "LAYOUT_PAPER", Props = {
      Name = "trips", Repeat = true, MinRows = 2, MaxRows = 5,
      RowLabel = "Trip", AddText = "Add a trip", IsOutlined = true, Class = "pa-4",
    }, Children = {
      { Type = "TEXT_AREA", Props = {
        Name = "km", Label = "Kilometres", InputType = "Number", Required = true,
        OnChanged = function(input, row)
          local amount = (tonumber(row.km.Value) or 0) * 0.3
          return { state = { amount = { Value = ("%.2f"):format(amount) } } }
        end,
      } },
      { Type = "TEXT_AREA", Props = {
        Name = "amount", Label = "Amount", InputType = "Number", ReadOnly = true,
      } },
    } },`,
);

/** "Next" checks its step. The switch adds a step. */
export const Steps = story(
  'Announce a visitor',
  `
    { Type = "LAYOUT_ACCORDION", Props = { Name = "steps", Appearance = "Steps" }, Children = {
      { Type = "LAYOUT_ACCORDION_SECTION", Props = { Name = "who", HeaderText = "Visitor" }, Children = {
        { Type = "TEXT_AREA", Props = { Name = "name", Label = "Name", IsSingleLine = true, Required = true } },
        { Type = "SWITCH", Props = { Name = "byCar", Label = "Comes by car", Value = false } },
      } },
      { Type = "LAYOUT_ACCORDION_SECTION", Props = {
        Name = "car", HeaderText = "Parking", ShowWhen = { byCar = true },
      }, Children = {
        { Type = "TEXT_AREA", Props = { Name = "plate", Label = "Number plate", IsSingleLine = true } },
      } },
      { Type = "LAYOUT_ACCORDION_SECTION", Props = { Name = "when", HeaderText = "Day" }, Children = {
        { Type = "DATE_PICKER", Props = { Name = "day", Label = "Day", Required = true } },
      } },
    } },`,
);

/** Send the form to see the system prompt above the prompt. */
export const BuildSystemPrompt = story(
  'Explain a term',
  `
    { Type = "TEXT_AREA", Props = { Name = "term", Label = "Term", IsSingleLine = true } },
    { Type = "SWITCH", Props = { Name = "isExpert", Label = "For experts", Value = false } },`,
  `

function ASSISTANT.BuildSystemPrompt(input)
  return input.isExpert.Value and "You write for experts." or "You use everyday words."
end`,
);

/** Edit the `hostData` control. The plugin runs again, and the entries stay. */
export const HostData = {
  args: {
    hostData: { user: 'Front desk' },
    source: plugin(
      'Order supplies',
      `
    { Type = "TEXT_AREA", Props = {
      Name = "user", Label = "Ordered by", IsSingleLine = true,
      PrefillText = HOST and HOST.user or "",
    } },
    { Type = "TEXT_AREA", Props = { Name = "items", Label = "Items" } },`,
    ),
  },
};

/** The page has set `disabled` on the form. */
export const DisabledForm = { args: { ...Appearance.args, disabled: true } };
