local function field(type, name, props)
  props = props or {}
  props.Name, props.UserPrompt = name, name
  if type:find("PICKER") or type == "TEXT_AREA" or type == "DROPDOWN" or type == "SWITCH" then props.Label = name end
  return { Type = type, Props = props }
end

local towns = { { Value = "lodz", Display = "Łódź" } }
for number = 1, 20 do table.insert(towns, 1, { Value = "t" .. number, Display = "Town " .. number }) end

ASSISTANT = {
  Title = "Every field",
  Description = "One field of each kind.",
  SystemPrompt = "Be brief.",
  SubmitText = "Send",
  AllowProfiles = false,
  UI = {
    Type = "FORM",
    Children = {
      field("TEXT_AREA", "note"),
      { Type = "BUTTON", Props = { Name = "shout", Text = "Shout", Action = function(input)
        return { state = { note = { Value = input.note.Value:upper() } } }
      end } },
      field("SWITCH", "urgent", { Value = false }),
      field("DROPDOWN", "town", { Default = towns[1], Items = towns }),
      field("DATE_PICKER", "day", { PickerVariant = "Inline" }),
      field("DATE_RANGE_PICKER", "stay"),
      field("TIME_PICKER", "time"),
      field("COLOR_PICKER", "tint", { PickerVariant = "Inline" }),
      field("FILE_CONTENT_READER", "file"),
      field("FILE_ATTACHMENTS", "files", { Heading = "files" }),
      field("WEB_CONTENT_READER", "page", { Preselect = true }),
    },
  },
}
