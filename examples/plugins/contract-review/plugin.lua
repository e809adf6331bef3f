ICON_SVG = [[<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#2456c9" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"><path d="M6 3h8l4 4v14H6zM14 3v4h4M9 11h6M9 17c1-3 2-3 2.5-1s1.5 1 3.5 0"/></svg>]]
ID = "edb21609-6574-4dd2-9d99-0e92a3323a43"
NAME = "Contract review"
DESCRIPTION = "Lists the terms and the risks of a contract."
VERSION = "1.0.0"
TYPE = "ASSISTANT"
AUTHORS = { "assistant-form" }
SUPPORT_CONTACT = "helpdesk@example.org"
SOURCE_URL = "https://example.org/assistants"
CATEGORIES = { "BUSINESS" }
TARGET_GROUPS = { "EVERYONE" }
IS_MAINTAINED = true
DEPRECATION_MESSAGE = ""

-- Shows an answer that is JSON. The page checks it against the schema, and takes its labels from the titles.

local function text(title, description)
  return { type = "string", title = title, description = description }
end

local SCHEMA = {
  type = "object",
  required = { "parties", "term", "notice", "findings" },
  additionalProperties = false,
  properties = {
    parties = { type = "array", title = "Parties", items = { type = "string" } },
    term = text("Term", "When it begins and ends, and whether it renews itself."),
    notice = text("Notice", "How and by when it can be ended."),
    findings = {
      type = "array",
      title = "Findings",
      items = {
        type = "object",
        required = { "clause", "problem", "risk", "proposal" },
        additionalProperties = false,
        properties = {
          clause = text("Clause", "Its number or heading."),
          problem = text("Problem", "What works against our side."),
          risk = { type = "integer", title = "Risk, 1 to 3", minimum = 1, maximum = 3, description = "3 is the highest." },
          proposal = text("Proposal", "What to ask for instead."),
        },
      },
    },
  },
}

ASSISTANT = {
  Title = "Contract review",
  Description = "Get the terms of a contract and a table of its risks. This prepares a legal review, and does not replace one.",
  SystemPrompt = "You review contracts. Use only what the contract says. Where it is silent, say so, and do not guess.",
  SubmitText = "Review contract",
  AllowProfiles = false,
  Result = { Format = "Json", Schema = SCHEMA },
  UI = {
    Type = "FORM",
    Children = {
      { Type = "FILE_CONTENT_READER", Props = { Name = "document", Label = "Contract" } },
      { Type = "TEXT_AREA", Props = { Name = "pasted", Label = "Or paste its text", Lines = 3 } },
      {
        Type = "TEXT_AREA",
        Props = { Name = "side", Label = "Which party are we?", IsSingleLine = true, Required = true, Placeholder = "For example: the buyer" },
      },
      { Type = "TEXT_AREA", Props = { Name = "concerns", Label = "What matters most", Lines = 2, Placeholder = "For example: liability" } },
    },
  },
}

function ASSISTANT.Validate(input)
  local isLoaded, isPasted = input.document.Value ~= "", input.pasted.Value:find("%S") ~= nil
  if not isLoaded and not isPasted then return { pasted = "Load or paste the contract." } end
  if isLoaded and isPasted then return { pasted = "Remove the file or this text. One contract is reviewed at a time." } end
end

function ASSISTANT.BuildPrompt(input)
  local parts = { "Review the contract below: its parties, term, notice and risks. Our side: " .. input.side.Value }
  if input.concerns.Value:find("%S") then parts[#parts + 1] = "What matters most to us: " .. input.concerns.Value end
  -- AI Studio has no FormLanguage.
  if FormLanguage then parts[#parts + 1] = "Write in the language with the tag " .. FormLanguage() .. "." end
  parts[#parts + 1] = "Contract:\n" .. input.document.Value .. input.pasted.Value
  return table.concat(parts, "\n\n")
end

TRANSLATIONS = {
  de = {
    ["Contract review"] = "Vertragsprüfung",
    ["Lists the terms and the risks of a contract."] = "Listet die Eckpunkte und Risiken eines Vertrags auf.",
    ["Get the terms of a contract and a table of its risks. This prepares a legal review, and does not replace one."] =
      "Sie erhalten die Eckpunkte eines Vertrags und eine Tabelle seiner Risiken. Das bereitet eine rechtliche Prüfung vor und ersetzt sie nicht.",
    ["Review contract"] = "Vertrag prüfen",
    ["Contract"] = "Vertrag",
    ["Or paste its text"] = "Oder Text einfügen",
    ["Which party are we?"] = "Welche Partei sind wir?",
    ["For example: the buyer"] = "Zum Beispiel: der Käufer",
    ["What matters most"] = "Worauf es ankommt",
    ["For example: liability"] = "Zum Beispiel: Haftung",
    ["Load or paste the contract."] = "Laden Sie den Vertrag, oder fügen Sie seinen Text ein.",
    ["Remove the file or this text. One contract is reviewed at a time."] =
      "Entfernen Sie die Datei oder diesen Text. Es wird immer nur ein Vertrag geprüft.",
    ["Parties"] = "Parteien",
    ["Term"] = "Laufzeit",
    ["Notice"] = "Kündigung",
    ["Findings"] = "Befunde",
    ["Clause"] = "Klausel",
    ["Problem"] = "Problem",
    ["Risk, 1 to 3"] = "Risiko, 1 bis 3",
    ["Proposal"] = "Vorschlag",
  },
}
