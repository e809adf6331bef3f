ASSISTANT = {
  Title = "Greeting card",
  Description = "Writes a few kind lines.",
  SystemPrompt = "You write short greetings.",
  SubmitText = "Write",
  AllowProfiles = false,
  UI = {
    Type = "FORM",
    Children = {
      { Type = "TEXT_AREA", Props = { Name = "to", Label = "To", UserPrompt = "The reader", IsSingleLine = true } },
      { Type = "TEXT_AREA", Props = { Name = "occasion", Label = "Occasion", UserPrompt = "The occasion" } },
      { Type = "SWITCH", Props = { Name = "rhyme", Label = "In rhyme", UserPrompt = "Rhyme?", Value = false } },
    },
  },
}
