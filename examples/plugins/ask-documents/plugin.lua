ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M11 21H5V3h12v7M8 7h6M8 11h3M19 19l2.5 2.5"/><circle cx="16.5" cy="16.5" r="3.5"/></svg>]]
ID = "b2e5cab0-d93b-4783-8ca8-bf81df3f269f"
NAME = "Ask documents"
DESCRIPTION = "Answers a question from handbooks and other long documents."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "COMMON" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

-- Shows SearchBy. Short documents go whole. Of long ones, only the passages that fit the question are sent.

ASSISTANT = {
  Title = "Ask documents",
  Description = "Attach documents and ask a question. The answer names its sources, so that you can check it.",
  SystemPrompt = [[
You answer questions from the attached documents, in the language of the question. Use only what they say.
After each statement, name its file, and its page or section where one is given.
If you do not find the answer, say so, and do not guess. From excerpts, give no count or sum for a whole document.]],
  SubmitText = "Ask",
  AllowProfiles = false,
  UI = {
    Type = "FORM",
    Children = {
      {
        Type = "FILE_ATTACHMENTS",
        Props = { Name = "documents", Heading = "Documents", Required = true, SearchBy = "question" },
      },
      {
        Type = "TEXT_AREA",
        Props = {
          Name = "question",
          Label = "Question",
          Lines = 2,
          Required = true,
          HelperText = "Long documents are searched. Use the words that they are likely to use.",
        },
      },
    },
  },
}

function ASSISTANT.BuildPrompt(input)
  return "Question: " .. input.question.Value
end

TRANSLATIONS = {
  de = {
    ["Ask documents"] = "Dokumente befragen",
    ["Answers a question from handbooks and other long documents."] = "Beantwortet eine Frage aus Handbüchern und anderen langen Dokumenten.",
    ["Attach documents and ask a question. The answer names its sources, so that you can check it."] =
      "Hängen Sie Dokumente an, und stellen Sie eine Frage. Die Antwort nennt ihre Quellen, damit Sie sie prüfen können.",
    ["Ask"] = "Fragen",
    ["Documents"] = "Dokumente",
    ["Question"] = "Frage",
    ["Long documents are searched. Use the words that they are likely to use."] =
      "Lange Dokumente werden durchsucht. Verwenden Sie Wörter, die vermutlich darin vorkommen.",
  },
}
