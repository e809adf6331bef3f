-- Annotations for the Lua Language Server. `assistant-form init --editor-only` replaces this file.
---@meta _

---@alias Assistant.Color "Default"|"Primary"|"Secondary"|"Tertiary"|"Info"|"Success"|"Warning"|"Error"|"Dark"|"Transparent"|"Inherit"|"Surface"

---An icon, such as `Icons.Material.Filled.Home` or `lucide:house`.
---@alias Assistant.Icon string

---@alias Assistant.Category "CORE"|"BUSINESS"|"INDUSTRY"|"UTILITY"|"SOFTWARE_DEVELOPMENT"|"GAMING"|"EDUCATION"|"ENTERTAINMENT"|"SOCIAL"|"SHOPPING"|"TRAVEL"|"HEALTH"|"FITNESS"|"FOOD"|"PARTY"|"SPORTS"|"NEWS"|"WEATHER"|"MUSIC"|"POLITICAL"|"SCIENCE"|"TECHNOLOGY"|"ART"|"FICTION"|"WRITING"|"CONTENT_CREATION"|"COMMON"|"AI_STUDIO_DEVELOPMENT"|"CUSTOM"

---@alias Assistant.TargetGroup "EVERYONE"|"CHILDREN"|"TEENAGERS"|"STUDENTS"|"ADULTS"|"INDUSTRIAL_WORKERS"|"OFFICE_WORKERS"|"BUSINESS_PROFESSIONALS"|"SOFTWARE_DEVELOPERS"|"SCIENTISTS"|"TEACHERS"|"ARTISTS"

---@alias Assistant.LaunchBehavior "NONE"|"OPEN_WORKSPACE_CHAT_BY_NAME"|"OPEN_TEMPORARY_CHAT"

---@alias Assistant.Callback fun(input: Assistant.Input, row: Assistant.Row): Assistant.Result?

---@alias Assistant.Component Assistant.BUTTON|Assistant.BUTTON_GROUP|Assistant.HEADING|Assistant.IMAGE|Assistant.LIST|Assistant.TEXT|Assistant.DROPDOWN|Assistant.SWITCH|Assistant.TEXT_AREA|Assistant.LAYOUT_ACCORDION|Assistant.LAYOUT_ACCORDION_SECTION|Assistant.LAYOUT_GRID|Assistant.LAYOUT_ITEM|Assistant.LAYOUT_PAPER|Assistant.LAYOUT_STACK|Assistant.COLOR_PICKER|Assistant.DATE_PICKER|Assistant.DATE_RANGE_PICKER|Assistant.TIME_PICKER|Assistant.FILE_ATTACHMENTS|Assistant.FILE_CONTENT_READER|Assistant.WEB_CONTENT_READER|Assistant.PROFILE_SELECTION|Assistant.PROVIDER_SELECTION

---@class Assistant.Form
---@field Type "FORM"
---@field Children Assistant.Component[]

---@class Assistant.DropdownItem
---What callbacks and the prompt get.
---@field Value string
---What the user sees.
---@field Display string

---@class Assistant.ListItem
---Plain text, or a link to `Href`.
---@field Type "TEXT"|"LINK"
---What the line says.
---@field Text string
---An `http`, `https` or `mailto` URL.
---@field Href? string
---An icon before the text.
---@field Icon? Assistant.Icon
---The colour of that icon.
---@field IconColor? Assistant.Color

---@class Assistant.Input
---The chosen profile.
---@field profile Assistant.Profile
---@field [string] Assistant.Entry

---One row of a layout with `Repeat`. A callback gets the row that it stands in.
---@class Assistant.Row
---@field [string] Assistant.Entry

---@class Assistant.Entry
---The component's type.
---@field Type string
---Text; a boolean for a switch; a list for a multi-select or attachments.
---@field Value any
---Only for a layout with `Repeat`: its rows.
---@field Rows Assistant.Row[]
---Only for a dropdown: the label, or the list of labels.
---@field Display any
---The props as given and as updated, without callbacks. `Hidden` is true while it is not shown.
---@field Props table<string, any>

---@class Assistant.Profile
---`Use no profile` if none is chosen.
---@field Name string
---What the model should know about the user.
---@field NeedToKnow string
---How the user wants the model to act.
---@field Actions string
---The profile's number.
---@field Num integer

---@class Assistant.Result
---The updates, by `Name`.
---@field state? table<string, Assistant.Update>

---@class Assistant.Update
---The field's new value.
---@field Value? string|number|boolean|string[]
---The props to change.
---@field Props? table<string, any>
---Replaces the rows of a layout with `Repeat`: `{ { amount = "5" } }`.
---@field Rows? table<string, any>[]

---@class Assistant.DateTime
---@field year integer
---@field month integer
---@field day integer
---@field hour integer
---@field minute integer
---@field second integer
---@field millisecond integer
---@field formatted string

---@class Assistant.Manifest
---The heading of the form.
---@field Title string
---The text below the heading.
---@field Description string
---The model's standing instructions. The user does not see them.
---@field SystemPrompt string
---The label of the submit button.
---@field SubmitText string
---Whether the user may choose a profile.
---@field AllowProfiles boolean
---The components: a table with the `Type` `FORM` and `Children`.
---@field UI Assistant.Form
---Returns the prompt. Without it, the default prompt is sent.
---@field BuildPrompt? fun(input: Assistant.Input): string?
---Returns the system prompt, in place of `SystemPrompt`. AI Studio ignores it.
---@field BuildSystemPrompt? fun(input: Assistant.Input): string?
---Blocks a submit by returning `{ <Name> = "message" }`, or a text for the whole form. AI Studio ignores it.
---@field Validate? fun(input: Assistant.Input): (table<string, string|false|table>|string)?
---What the answer is: Markdown, exact text, or JSON by a schema. AI Studio ignores it.
---@field Result? { Format?: "Markdown"|"Text"|"Json", CompareWith?: string, Schema?: table }
---The `Name` of the field that a portal's "Send to" fills. AI Studio ignores it.
---@field Input? string
---Any but `NONE` makes it a launcher, which opens a chat in AI Studio and needs only `Title` and `Description`. Here, one without components is a form with one text, which is the prompt.
---@field LaunchBehavior? Assistant.LaunchBehavior
---The provider that is chosen at first, if it is on offer and the page has chosen none.
---@field ProviderId? string
---The same for the profile.
---@field ProfileId? string
---The workspace for `OPEN_WORKSPACE_CHAT_BY_NAME`.
---@field WorkspaceName? string

---A button with a text, an icon, or both.
---@class Assistant.BUTTON
---@field Type "BUTTON"
---@field Props Assistant.BUTTON.Props

---@class Assistant.BUTTON.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name string
---The label. An icon button has it as its name and tooltip.
---@field Text string
---Runs when the button is pressed.
---@field Action Assistant.Callback
---Keeps the user from pressing it. Default: `false`. AI Studio ignores it.
---@field Disabled? boolean
---Shows only the start icon. Default: `false`.
---@field IsIconButton? boolean
---Filled, outlined, or only text. Default: `Filled`.
---@field Variant? "Text"|"Filled"|"Outlined"
---The colour of the fill, or else of the text. Default: `Default`.
---@field Color? Assistant.Color
---The size of the button. Default: `Medium`.
---@field Size? "Small"|"Medium"|"Large"
---Takes all the width that it can get. Default: `false`.
---@field IsFullWidth? boolean
---An icon before the text.
---@field StartIcon? Assistant.Icon
---An icon after the text.
---@field EndIcon? Assistant.Icon
---The colour of the icons. Default: `Inherit`.
---@field IconColor? Assistant.Color
---The size of the icons. Default: `Medium`.
---@field IconSize? "Small"|"Medium"|"Large"
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---Buttons joined in a row or a column. A row wraps where it has no room.
---@class Assistant.BUTTON_GROUP
---@field Type "BUTTON_GROUP"
---@field Props? Assistant.BUTTON_GROUP.Props
---@field Children? Assistant.BUTTON[]

---@class Assistant.BUTTON_GROUP.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name? string
---The variant of each button that leaves its own at the default. Default: `Filled`.
---@field Variant? "Text"|"Filled"|"Outlined"
---The colour of each button that leaves its own at the default. Default: `Default`.
---@field Color? Assistant.Color
---The size of each button that leaves its own at the default. Default: `Medium`.
---@field Size? "Small"|"Medium"|"Large"
---Gives every button the group's variant, colour and size, whatever its own are. Default: `false`.
---@field OverrideStyles? boolean
---Puts the buttons in a column. Default: `false`.
---@field Vertical? boolean
---Gives filled buttons a shadow. Default: `true`.
---@field DropShadow? boolean
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A heading. Level n has rank n + 1, at most 6, since the form's title has rank 2.
---@class Assistant.HEADING
---@field Type "HEADING"
---@field Props Assistant.HEADING.Props

---@class Assistant.HEADING.Props
---The words of the heading.
---@field Text string
---Its key in `input` and in updates. No two components may share one. AI Studio ignores it.
---@field Name? string
---From 1, the largest, to 6. Default: `2`.
---@field Level? integer
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A picture with an optional caption. One that cannot be loaded shows its description instead.
---@class Assistant.IMAGE
---@field Type "IMAGE"
---@field Props Assistant.IMAGE.Props

---@class Assistant.IMAGE.Props
---`plugin://` and a path in the plugin's folder, or an `http`, `https` or `data:` URL.
---@field Src string
---Its key in `input` and in updates. No two components may share one. AI Studio ignores it.
---@field Name? string
---What the picture shows, for those who cannot see it.
---@field Alt? string
---A text below the picture.
---@field Caption? string
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---Lines of text and links. Links open in a new tab, and only `http`, `https` and `mailto` make one.
---@class Assistant.LIST
---@field Type "LIST"
---@field Props? Assistant.LIST.Props

---@class Assistant.LIST.Props
---Its key in `input` and in updates. No two components may share one. AI Studio ignores it.
---@field Name? string
---The lines, each with `Type` and `Text`, and optionally `Href`, `Icon` and `IconColor`.
---@field Items? Assistant.ListItem[]
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A paragraph of plain text that keeps its line breaks.
---@class Assistant.TEXT
---@field Type "TEXT"
---@field Props Assistant.TEXT.Props

---@class Assistant.TEXT.Props
---The text. Markup in it is shown as it is written.
---@field Content string
---Its key in `input` and in updates. No two components may share one. AI Studio ignores it.
---@field Name? string
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A choice of one or several items from a list. A list of more than 12 items can be filtered by typing.
---@class Assistant.DROPDOWN
---@field Type "DROPDOWN"
---@field Props Assistant.DROPDOWN.Props

---@class Assistant.DROPDOWN.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name string
---The visible name of the field.
---@field Label string
---The item that is chosen at first. It is offered first where `Items` lacks it.
---@field Default Assistant.DropdownItem
---The items on offer.
---@field Items Assistant.DropdownItem[]
---Has no effect: values are always text. Default: `string`.
---@field ValueType? "string"|"int"|"double"|"bool"
---Lets the user choose several items. Default: `false`.
---@field IsMultiselect? boolean
---Gives a multi-select a row that chooses all items, or all that the filter leaves. Default: `false`.
---@field HasSelectAll? boolean
---The text of that row.
---@field SelectAllText? string
---A hint below the field.
---@field HelperText? string
---The icon while the list is closed.
---@field OpenIcon? Assistant.Icon
---The icon while the list is open.
---@field CloseIcon? Assistant.Icon
---The colour of the icon. Default: `Default`.
---@field IconColor? Assistant.Color
---The side on which the icon stands. AI Studio spells it so. Default: `End`.
---@field IconPositon? "Start"|"End"|"None"
---Outlined, filled, or only underlined. Default: `Outlined`.
---@field Variant? "Text"|"Filled"|"Outlined"
---`List` shows up to 60 items at once: as radio buttons, or as checkboxes in a multi-select. Default: `Menu`. AI Studio ignores it.
---@field Appearance? "Menu"|"List"
---Introduces the value in the default prompt.
---@field UserPrompt? string
---Blocks submitting while the value is blank, the list empty or the switch off. Default: `false`. AI Studio ignores it.
---@field Required? boolean
---Keeps the user from changing it. Default: `false`. AI Studio ignores it.
---@field Disabled? boolean
---Makes the user's last submitted value its default. Files are not kept. Default: `false`. AI Studio ignores it.
---@field Remember? boolean
---Runs after the user has finished an edit. AI Studio ignores it.
---@field OnChanged? Assistant.Callback
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A choice between on and off: in a box when it has a label, else bare.
---@class Assistant.SWITCH
---@field Type "SWITCH"
---@field Props Assistant.SWITCH.Props

---@class Assistant.SWITCH.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name string
---Whether it starts on.
---@field Value boolean
---The visible name of the field.
---@field Label? string
---Runs after the user has changed it.
---@field OnChanged? Assistant.Callback
---Keeps the user from changing it. Default: `false`.
---@field Disabled? boolean
---The text beside it while it is on.
---@field LabelOn? string
---The text beside it while it is off.
---@field LabelOff? string
---The side on which that text stands. Default: `End`.
---@field LabelPlacement? "Start"|"End"|"Left"|"Right"|"Top"|"Bottom"
---An icon in the thumb.
---@field Icon? Assistant.Icon
---The colour of that icon. Default: `Inherit`.
---@field IconColor? Assistant.Color
---Its colour while it is on. Default: `Inherit`.
---@field CheckedColor? Assistant.Color
---Its colour while it is off. Default: `Inherit`.
---@field UncheckedColor? Assistant.Color
---Introduces the value in the default prompt.
---@field UserPrompt? string
---Blocks submitting while the value is blank, the list empty or the switch off. Default: `false`. AI Studio ignores it.
---@field Required? boolean
---Makes the user's last submitted value its default. Files are not kept. Default: `false`. AI Studio ignores it.
---@field Remember? boolean
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A text field of one line, or one that grows from 6 to 12 lines.
---@class Assistant.TEXT_AREA
---@field Type "TEXT_AREA"
---@field Props Assistant.TEXT_AREA.Props

---@class Assistant.TEXT_AREA.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name string
---The visible name of the field.
---@field Label string
---A hint below the field.
---@field HelperText? string
---Shows the hint only while the field has the focus. Default: `false`.
---@field HelperTextOnFocus? boolean
---The side on which the adornment stands. Default: `Start`.
---@field Adornment? "Start"|"End"|"None"
---An icon beside the value.
---@field AdornmentIcon? Assistant.Icon
---A short text beside the value, such as a unit. An icon takes its place.
---@field AdornmentText? string
---The colour of the adornment. Default: `Default`.
---@field AdornmentColor? Assistant.Color
---0 shows the number of characters; more shows it as a share of this number.
---@field Counter? integer
---The most characters that the user can enter. 0 stands for 524,288. Default: `0`.
---@field MaxLength? integer
---Makes the form fire `values-change` on each key, not only when the user leaves the field. Default: `false`.
---@field IsImmediate? boolean
---The text that the field starts with.
---@field PrefillText? string
---Makes it a field of one line. Default: `false`.
---@field IsSingleLine? boolean
---Lets the user select and copy the text, but not change it. Default: `false`.
---@field ReadOnly? boolean
---A hint inside the empty field. AI Studio ignores it.
---@field Placeholder? string
---The height that it starts with, in lines. Default: `6`. AI Studio ignores it.
---@field Lines? integer
---The height that it grows to, in lines. It is never less than `Lines`. Default: `12`. AI Studio ignores it.
---@field MaxLines? integer
---Any but `Text` gives one line, the fitting keyboard and a check. A number is typed in the form's language, and its value is text such as `1234.5`. Default: `Text`. AI Studio ignores it.
---@field InputType? "Text"|"Number"|"Email"|"Url"|"Phone"
---The lowest number. A slider without it starts at 0. AI Studio ignores it.
---@field Min? number
---The highest number. A slider without it ends at 100. AI Studio ignores it.
---@field Max? number
---The distance between valid numbers, counted from `Min` or 0. A slider without it moves by 1. AI Studio ignores it.
---@field Step? number
---Shows a number as a field to type in, or as a slider. Default: `Field`. AI Studio ignores it.
---@field Appearance? "Field"|"Slider"
---Introduces the value in the default prompt.
---@field UserPrompt? string
---Blocks submitting while the value is blank, the list empty or the switch off. Default: `false`. AI Studio ignores it.
---@field Required? boolean
---Keeps the user from changing it. Default: `false`. AI Studio ignores it.
---@field Disabled? boolean
---Makes the user's last submitted value its default. Files are not kept. Default: `false`. AI Studio ignores it.
---@field Remember? boolean
---Runs after the user has finished an edit. AI Studio ignores it.
---@field OnChanged? Assistant.Callback
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---Sections that the user opens and closes.
---@class Assistant.LAYOUT_ACCORDION
---@field Type "LAYOUT_ACCORDION"
---@field Props? Assistant.LAYOUT_ACCORDION.Props
---@field Children? Assistant.LAYOUT_ACCORDION_SECTION[]

---@class Assistant.LAYOUT_ACCORDION.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name? string
---`Steps` shows one section at a time, with "Back" and "Next". Default: `Sections`. AI Studio ignores it.
---@field Appearance? "Sections"|"Steps"
---Lets several sections be open at once. Default: `false`.
---@field AllowMultiSelection? boolean
---Makes every section dense. Default: `false`.
---@field IsDense? boolean
---Draws an outline around the sections. Default: `false`.
---@field HasOutline? boolean
---Makes the corners square. Default: `false`.
---@field IsSquare? boolean
---The depth of the shadow, from 0 to 25. Default: `0`.
---@field Elevation? integer
---Pads the content of every section, also of those that turn `hasInnerPadding` off. Default: `false`.
---@field HasSectionPaddings? boolean
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---One section of an accordion. While it is closed, its components are hidden and keep their values.
---@class Assistant.LAYOUT_ACCORDION_SECTION
---@field Type "LAYOUT_ACCORDION_SECTION"
---@field Props Assistant.LAYOUT_ACCORDION_SECTION.Props
---@field Children? Assistant.Component[]

---@class Assistant.LAYOUT_ACCORDION_SECTION.Props
---The title.
---@field HeaderText string
---Its key in `input` and in updates. No two components may share one.
---@field Name? string
---Keeps the user from opening or closing it. Default: `false`.
---@field IsDisabled? boolean
---Whether it is open. Default: `false`.
---@field IsExpanded? boolean
---Takes less height. Default: `false`.
---@field IsDense? boolean
---Pads the content at its sides. Default: `true`.
---@field HasInnerPadding? boolean
---Hides the arrow. Default: `false`.
---@field HideIcon? boolean
---An icon before the title.
---@field HeaderIcon? Assistant.Icon
---The colour of the title and its icon. Default: `Inherit`.
---@field HeaderColor? Assistant.Color
---The type style of the title. Default: `body1`.
---@field HeaderTypo? "inherit"|"h1"|"h2"|"h3"|"h4"|"h5"|"h6"|"subtitle1"|"subtitle2"|"body1"|"body2"|"button"|"caption"|"overline"
---The alignment of the title. Default: `Start`.
---@field HeaderAlign? "Inherit"|"Start"|"Center"|"End"|"Justify"|"Left"|"Right"
---The height, in px, from which the content scrolls.
---@field MaxHeight? integer
---An icon in place of the arrow.
---@field ExpandIcon? Assistant.Icon
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A grid of twelve columns whose items wrap onto further rows.
---@class Assistant.LAYOUT_GRID
---@field Type "LAYOUT_GRID"
---@field Props? Assistant.LAYOUT_GRID.Props
---@field Children? Assistant.LAYOUT_ITEM[]

---@class Assistant.LAYOUT_GRID.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name? string
---Where the items stand in a row that they do not fill. Default: `FlexStart`.
---@field Justify? "FlexStart"|"Center"|"FlexEnd"|"SpaceBetween"|"SpaceAround"|"SpaceEvenly"
---The gap between items, in steps of 4 px. Default: `6`.
---@field Spacing? integer
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A cell of a grid. Each breakpoint holds from its width of the form upwards. Below the first one given, the cell fills its row; with none, it is as wide as its content.
---@class Assistant.LAYOUT_ITEM
---@field Type "LAYOUT_ITEM"
---@field Props? Assistant.LAYOUT_ITEM.Props
---@field Children? Assistant.Component[]

---@class Assistant.LAYOUT_ITEM.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name? string
---The number of columns, out of 12, at any width.
---@field Xs? integer
---The number of columns from 600 px.
---@field Sm? integer
---The number of columns from 960 px.
---@field Md? integer
---The number of columns from 1,280 px.
---@field Lg? integer
---The number of columns from 1,920 px.
---@field Xl? integer
---The number of columns from 2,560 px.
---@field Xxl? integer
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A card around other components. One with a shadow or an outline is padded; a padding class replaces that.
---@class Assistant.LAYOUT_PAPER
---@field Type "LAYOUT_PAPER"
---@field Props? Assistant.LAYOUT_PAPER.Props
---@field Children? Assistant.Component[]

---@class Assistant.LAYOUT_PAPER.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name? string
---The depth of the shadow, from 0 to 25. Default: `1`.
---@field Elevation? integer
---A CSS size. Content that does not fit scrolls.
---@field Height? string
---A CSS size. Content that does not fit scrolls.
---@field MaxHeight? string
---A CSS size.
---@field MinHeight? string
---A CSS size. The card is never wider than its place.
---@field Width? string
---A CSS size.
---@field MaxWidth? string
---A CSS size.
---@field MinWidth? string
---Draws an outline in place of the shadow. Default: `false`.
---@field IsOutlined? boolean
---Makes the corners square. Default: `false`.
---@field IsSquare? boolean
---Lets the user add, remove and reorder copies of its children. It needs a `Name`. Default: `false`. AI Studio ignores it.
---@field Repeat? boolean
---With `Repeat`: the fewest rows, and how many there are at first. Default: `1`. AI Studio ignores it.
---@field MinRows? integer
---With `Repeat`: the most rows. Default: `100`. AI Studio ignores it.
---@field MaxRows? integer
---With `Repeat`: names each row, before its number. Without it, "Row". AI Studio ignores it.
---@field RowLabel? string
---With `Repeat`: the text of the button that adds a row. Without it, "Add". AI Studio ignores it.
---@field AddText? string
---With `Repeat`: runs after the user has added, removed or moved a row. AI Studio ignores it.
---@field OnChanged? Assistant.Callback
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A column or a row of components.
---@class Assistant.LAYOUT_STACK
---@field Type "LAYOUT_STACK"
---@field Props? Assistant.LAYOUT_STACK.Props
---@field Children? Assistant.Component[]

---@class Assistant.LAYOUT_STACK.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name? string
---Makes it a row. Fields in a row share the free width, unless `Stretch` gives it to certain children. Default: `false`.
---@field IsRow? boolean
---Shows the children in reverse order. Default: `false`.
---@field IsReverse? boolean
---The range of the form's width in which row and column swap. Default: `None`.
---@field Breakpoint? "None"|"Xs"|"Sm"|"Md"|"Lg"|"Xl"|"Xxl"|"SmAndDown"|"MdAndDown"|"LgAndDown"|"XlAndDown"|"SmAndUp"|"MdAndUp"|"LgAndUp"|"XlAndUp"|"Always"
---Where the children stand across the stack. Default: `Stretch`.
---@field Align? "Baseline"|"Center"|"Start"|"End"|"Stretch"
---Where the children stand along the stack. Default: `FlexStart`.
---@field Justify? "FlexStart"|"Center"|"FlexEnd"|"SpaceBetween"|"SpaceAround"|"SpaceEvenly"
---The children that take up the free room. Default: `None`.
---@field Stretch? "None"|"Start"|"End"|"StartAndEnd"|"Middle"|"All"|"Stretch"
---What happens to children that do not fit. Default: `Wrap`.
---@field Wrap? "Wrap"|"NoWrap"|"WrapReverse"
---The gap between children, in steps of 4 px. Default: `3`.
---@field Spacing? integer
---Lets the user add, remove and reorder copies of its children. It needs a `Name`. Default: `false`. AI Studio ignores it.
---@field Repeat? boolean
---With `Repeat`: the fewest rows, and how many there are at first. Default: `1`. AI Studio ignores it.
---@field MinRows? integer
---With `Repeat`: the most rows. Default: `100`. AI Studio ignores it.
---@field MaxRows? integer
---With `Repeat`: names each row, before its number. Without it, "Row". AI Studio ignores it.
---@field RowLabel? string
---With `Repeat`: the text of the button that adds a row. Without it, "Add". AI Studio ignores it.
---@field AddText? string
---With `Repeat`: runs after the user has added, removed or moved a row. AI Studio ignores it.
---@field OnChanged? Assistant.Callback
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A colour in hex, `rgb()` or `hsl()` notation, typed or picked from a spectrum, a grid or a palette.
---@class Assistant.COLOR_PICKER
---@field Type "COLOR_PICKER"
---@field Props Assistant.COLOR_PICKER.Props

---@class Assistant.COLOR_PICKER.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name string
---The visible name of the field.
---@field Label string
---The colour of the icon, the focus and the selection. Default: `Primary`. AI Studio ignores it.
---@field Color? Assistant.Color
---The depth of the panel's shadow, from 0 to 25. Default: `6`. AI Studio ignores it.
---@field Elevation? integer
---Where the panel shows: in a modal dialog, in a pop-up at the field, or always, below the field. Default: `Static`.
---@field PickerVariant? "Dialog"|"Inline"|"Static"
---A hint inside the empty field. If it is a colour, the field starts with it.
---@field Placeholder? string
---Lets the user pick an opacity. Default: `true`.
---@field ShowAlpha? boolean
---Lets the user switch between spectrum, grid and palette. Default: `true`.
---@field ShowToolbar? boolean
---Lets the user switch between HEX, RGB and HSL. Default: `true`.
---@field ShowModeSwitch? boolean
---Introduces the value in the default prompt.
---@field UserPrompt? string
---Blocks submitting while the value is blank, the list empty or the switch off. Default: `false`. AI Studio ignores it.
---@field Required? boolean
---Keeps the user from changing it. Default: `false`. AI Studio ignores it.
---@field Disabled? boolean
---Makes the user's last submitted value its default. Files are not kept. Default: `false`. AI Studio ignores it.
---@field Remember? boolean
---Runs after the user has finished an edit. AI Studio ignores it.
---@field OnChanged? Assistant.Callback
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A date, typed or picked from a calendar.
---@class Assistant.DATE_PICKER
---@field Type "DATE_PICKER"
---@field Props Assistant.DATE_PICKER.Props

---@class Assistant.DATE_PICKER.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name string
---The visible name of the field.
---@field Label string
---The colour of the icon, the focus and the selection. Default: `Primary`.
---@field Color? Assistant.Color
---The depth of the panel's shadow, from 0 to 25. Default: `6`.
---@field Elevation? integer
---Where the panel shows: in a modal dialog, in a pop-up at the field, or always, below the field. Default: `Dialog`.
---@field PickerVariant? "Dialog"|"Inline"|"Static"
---The date that it starts with.
---@field Value? string
---A hint below the field.
---@field HelperText? string
---A hint inside the empty field.
---@field Placeholder? string
---The .NET format of the value, in the invariant culture. Default: `yyyy-MM-dd`.
---@field DateFormat? string
---The earliest date, as `yyyy-MM-dd`. AI Studio ignores it.
---@field Min? string
---The latest date, as `yyyy-MM-dd`. AI Studio ignores it.
---@field Max? string
---Introduces the value in the default prompt.
---@field UserPrompt? string
---Blocks submitting while the value is blank, the list empty or the switch off. Default: `false`. AI Studio ignores it.
---@field Required? boolean
---Keeps the user from changing it. Default: `false`. AI Studio ignores it.
---@field Disabled? boolean
---Makes the user's last submitted value its default. Files are not kept. Default: `false`. AI Studio ignores it.
---@field Remember? boolean
---Runs after the user has finished an edit. AI Studio ignores it.
---@field OnChanged? Assistant.Callback
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A start and an end date, typed or picked from a calendar.
---@class Assistant.DATE_RANGE_PICKER
---@field Type "DATE_RANGE_PICKER"
---@field Props Assistant.DATE_RANGE_PICKER.Props

---@class Assistant.DATE_RANGE_PICKER.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name string
---The visible name of the field.
---@field Label string
---The colour of the icon, the focus and the selection. Default: `Primary`.
---@field Color? Assistant.Color
---The depth of the panel's shadow, from 0 to 25. Default: `6`.
---@field Elevation? integer
---Where the panel shows: in a modal dialog, in a pop-up at the field, or always, below the field. Default: `Dialog`.
---@field PickerVariant? "Dialog"|"Inline"|"Static"
---The range that it starts with: `<start> - <end>`.
---@field Value? string
---A hint below the field.
---@field HelperText? string
---A hint in place of the start date.
---@field PlaceholderStart? string
---A hint in place of the end date.
---@field PlaceholderEnd? string
---The .NET format of both dates, in the invariant culture. Default: `yyyy-MM-dd`.
---@field DateFormat? string
---The earliest date, as `yyyy-MM-dd`. AI Studio ignores it.
---@field Min? string
---The latest date, as `yyyy-MM-dd`. AI Studio ignores it.
---@field Max? string
---Introduces the value in the default prompt.
---@field UserPrompt? string
---Blocks submitting while the value is blank, the list empty or the switch off. Default: `false`. AI Studio ignores it.
---@field Required? boolean
---Keeps the user from changing it. Default: `false`. AI Studio ignores it.
---@field Disabled? boolean
---Makes the user's last submitted value its default. Files are not kept. Default: `false`. AI Studio ignores it.
---@field Remember? boolean
---Runs after the user has finished an edit. AI Studio ignores it.
---@field OnChanged? Assistant.Callback
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---A time of day, typed or picked from a clock.
---@class Assistant.TIME_PICKER
---@field Type "TIME_PICKER"
---@field Props Assistant.TIME_PICKER.Props

---@class Assistant.TIME_PICKER.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name string
---The visible name of the field.
---@field Label string
---The colour of the icon, the focus and the selection. Default: `Primary`.
---@field Color? Assistant.Color
---The depth of the panel's shadow, from 0 to 25. Default: `6`.
---@field Elevation? integer
---Where the panel shows: in a modal dialog, in a pop-up at the field, or always, below the field. Default: `Dialog`.
---@field PickerVariant? "Dialog"|"Inline"|"Static"
---The time that it starts with.
---@field Value? string
---A hint below the field.
---@field HelperText? string
---A hint inside the empty field.
---@field Placeholder? string
---The .NET format of the value, in the invariant culture. Without it, `HH:mm`, or `hh:mm tt` with `AmPm`.
---@field TimeFormat? string
---Gives the clock 12 hours instead of 24. Default: `false`.
---@field AmPm? boolean
---The earliest time, as `HH:mm`. AI Studio ignores it.
---@field Min? string
---The latest time, as `HH:mm`. AI Studio ignores it.
---@field Max? string
---Introduces the value in the default prompt.
---@field UserPrompt? string
---Blocks submitting while the value is blank, the list empty or the switch off. Default: `false`. AI Studio ignores it.
---@field Required? boolean
---Keeps the user from changing it. Default: `false`. AI Studio ignores it.
---@field Disabled? boolean
---Makes the user's last submitted value its default. Files are not kept. Default: `false`. AI Studio ignores it.
---@field Remember? boolean
---Runs after the user has finished an edit. AI Studio ignores it.
---@field OnChanged? Assistant.Callback
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---Documents and images that go along with the prompt. `PERSISTENT_FILE_ATTACHMENTS` is read as this type.
---@class Assistant.FILE_ATTACHMENTS
---@field Type "FILE_ATTACHMENTS"
---@field Props Assistant.FILE_ATTACHMENTS.Props

---@class Assistant.FILE_ATTACHMENTS.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name string
---A heading above the field.
---@field Heading? string
---Stands in for a missing `Heading`. AI Studio ignores it.
---@field Label? string
---Also takes the files that are dropped anywhere else on its form. Default: `true`.
---@field CatchAllDocuments? boolean
---Shows a small button in place of the drop zone. Default: `false`.
---@field UseSmallForm? boolean
---The `Name` of the field with the question. Of long documents, only the passages that fit it are sent. AI Studio ignores it.
---@field SearchBy? string
---With `SearchBy`: the most tokens of its documents that are sent. Default: `8000`. AI Studio ignores it.
---@field SearchAbove? integer
---Introduces the value in the default prompt.
---@field UserPrompt? string
---Blocks submitting while the value is blank, the list empty or the switch off. Default: `false`. AI Studio ignores it.
---@field Required? boolean
---Keeps the user from changing it. Default: `false`. AI Studio ignores it.
---@field Disabled? boolean
---Makes the user's last submitted value its default. Files are not kept. Default: `false`. AI Studio ignores it.
---@field Remember? boolean
---Runs after the user has finished an edit. AI Studio ignores it.
---@field OnChanged? Assistant.Callback
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---Reads one file, in the browser.
---@class Assistant.FILE_CONTENT_READER
---@field Type "FILE_CONTENT_READER"
---@field Props Assistant.FILE_CONTENT_READER.Props

---@class Assistant.FILE_CONTENT_READER.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name string
---The visible name of the field. AI Studio ignores it.
---@field Label? string
---Shows which file is loaded, with its length and a preview. Default: `true`.
---@field ShowAttachedDocumentState? boolean
---Introduces the value in the default prompt.
---@field UserPrompt? string
---Blocks submitting while the value is blank, the list empty or the switch off. Default: `false`. AI Studio ignores it.
---@field Required? boolean
---Keeps the user from changing it. Default: `false`. AI Studio ignores it.
---@field Disabled? boolean
---Makes the user's last submitted value its default. Files are not kept. Default: `false`. AI Studio ignores it.
---@field Remember? boolean
---Runs after the user has finished an edit. AI Studio ignores it.
---@field OnChanged? Assistant.Callback
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---Fetches a web page or a linked document.
---@class Assistant.WEB_CONTENT_READER
---@field Type "WEB_CONTENT_READER"
---@field Props Assistant.WEB_CONTENT_READER.Props

---@class Assistant.WEB_CONTENT_READER.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name string
---The visible name of the field. AI Studio ignores it.
---@field Label? string
---Starts with the address field revealed. Default: `false`.
---@field Preselect? boolean
---Starts with the content cleaner switched on. Default: `false`.
---@field PreselectContentCleanerAgent? boolean
---Introduces the value in the default prompt.
---@field UserPrompt? string
---Blocks submitting while the value is blank, the list empty or the switch off. Default: `false`. AI Studio ignores it.
---@field Required? boolean
---Keeps the user from changing it. Default: `false`. AI Studio ignores it.
---@field Disabled? boolean
---Makes the user's last submitted value its default. Files are not kept. Default: `false`. AI Studio ignores it.
---@field Remember? boolean
---Runs after the user has finished an edit. AI Studio ignores it.
---@field OnChanged? Assistant.Callback
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---The choice among the host's profiles. With none on offer it shows nothing.
---@class Assistant.PROFILE_SELECTION
---@field Type "PROFILE_SELECTION"
---@field Props? Assistant.PROFILE_SELECTION.Props

---@class Assistant.PROFILE_SELECTION.Props
---Its key in `input` and in updates. No two components may share one. AI Studio ignores it.
---@field Name? string
---Makes a profile required, and is the message while none is chosen.
---@field ValidationMessage? string
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---The choice among the host's language models. With none on offer it shows nothing.
---@class Assistant.PROVIDER_SELECTION
---@field Type "PROVIDER_SELECTION"
---@field Props? Assistant.PROVIDER_SELECTION.Props

---@class Assistant.PROVIDER_SELECTION.Props
---Its key in `input` and in updates. No two components may share one.
---@field Name? string
---The visible name of the field.
---@field Label? string
---MudBlazor utility classes, such as `mb-3 pa-4`.
---@field Class? string
---CSS declarations for its element.
---@field Style? string
---Hides it with its children. Default: `false`. AI Studio ignores it.
---@field Hidden? boolean
---Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`. AI Studio ignores it.
---@field ShowWhen? table<string, string|number|boolean|(string|number|boolean)[]>

---The form and its prompt.
---@type Assistant.Manifest
ASSISTANT = nil

---A GUID that tells the plugin from all others. Keep it across versions.
---@type string
ID = nil

---The name in lists of plugins.
---@type string
NAME = nil

---What the plugin does, for lists of plugins.
---@type string
DESCRIPTION = nil

---Three numbers, such as `1.0.0`.
---@type string
VERSION = nil

---Always `ASSISTANT`.
---@type "ASSISTANT"
TYPE = nil

---Who wrote it; at least one.
---@type string[]
AUTHORS = nil

---Whom users can ask for help.
---@type string
SUPPORT_CONTACT = nil

---An `http`, `https` or `mailto` URL.
---@type string
SOURCE_URL = nil

---What it is about; at least one.
---@type Assistant.Category[]
CATEGORIES = nil

---Categories of its own. It needs `CUSTOM` in `CATEGORIES`, and `CUSTOM` needs it. AI Studio knows both from version 26.11.2.
---@type string[]?
CUSTOM_CATEGORIES = nil

---Whom it is for; at least one.
---@type Assistant.TargetGroup[]
TARGET_GROUPS = nil

---Whether someone still looks after it.
---@type boolean
IS_MAINTAINED = nil

---Shown above the form unless it is empty.
---@type string
DEPRECATION_MESSAGE = nil

---The markup of an SVG icon.
---@type string?
ICON_SVG = nil

---The form's texts in other languages: `{ de = { Yes = "Ja" } }`. AI Studio ignores it.
---@type table<string, table<string, string>>?
TRANSLATIONS = nil

---Whether an organization's configuration server deploys it.
---@type boolean?
DEPLOYED_USING_CONFIG_SERVER = nil

---The JSON data that the page has set as `hostData`. It is `nil` without any, and in AI Studio.
---@type any
HOST = nil

---Logs a detail.
---@param message string
function LogDebug(message) end

---Logs a note.
---@param message string
function LogInfo(message) end

---Logs a warning.
---@param message string
function LogWarning(message) end

---Logs an error. The script goes on.
---@param message string
function LogError(message) end

---The local time: `year`, `month`, `day`, `hour`, `minute`, `second`, `millisecond`, and `formatted` in a .NET format.
---@param format? string
---@return Assistant.DateTime
function DateTime(format) end

---The form's language tag, such as `de-CH`, and `nil` while the plugin loads. AI Studio lacks it.
---@return string?
function FormLanguage() end

---The time in UTC, such as `2026-03-01T09:30:00.1230000Z`.
---@return string
function Timestamp() end

---A table as readable text, for the log.
---@param value table
---@return string
function InspectTable(value) end

---Of the older API. AI Studio now has only `LogWarning`.
---@deprecated
---@param message string
function LogWarn(message) end
