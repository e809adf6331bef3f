local tones = require("tones")

local function shout(input)
  return { state = { topic = { Value = input.topic.Value:upper() } } }
end

ASSISTANT = {
  Title = "A short note",
  Description = "Uses each part of the library that loads on demand. This description is long enough to need a second line in a narrow form.",
  SystemPrompt = "Be brief.",
  SubmitText = "Send",
  AllowProfiles = true,
  BuildPrompt = function(input)
    local values = {}
    for _, name in ipairs({ "topic", "tone", "brief", "due", "source" }) do
      table.insert(values, tostring(input[name].Value))
    end
    return table.concat(values, "|")
  end,
  UI = {
    Type = "FORM",
    Children = {
      { Type = "HEADING", Props = { Text = "The note" } },
      { Type = "LIST", Props = { Items = { { Type = "TEXT", Text = "One point is enough." } } } },
      { Type = "IMAGE", Props = { Src = "plugin://assets/dot.svg", Alt = "A dot" } },
      { Type = "TEXT_AREA", Props = { Name = "topic", Label = "Topic", HelperText = "A few words", IsSingleLine = true } },
      { Type = "BUTTON", Props = { Name = "shout", Text = "Shout", StartIcon = "Icons.Material.Filled.Campaign", Action = shout } },
      { Type = "DROPDOWN", Props = { Name = "tone", Label = "Tone", Default = tones[1], Items = tones } },
      { Type = "SWITCH", Props = { Name = "brief", Label = "Brief", Value = false } },
      { Type = "DATE_PICKER", Props = { Name = "due", Label = "Due", Value = "2030-03-05", PickerVariant = "Inline" } },
      { Type = "FILE_CONTENT_READER", Props = { Name = "source" } },
    },
  },
}
