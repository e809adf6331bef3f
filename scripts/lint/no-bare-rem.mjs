// An ESLint rule. A shadow root does not shield the unit `rem` from a page's small root font.
export const noBareRem = {
  meta: { type: 'problem', messages: { bare: 'Write ${rem(1.5)}, from src/ui/theme.ts, in place of 1.5rem.' } },
  create: ({ report }) => ({
    'TemplateElement[value.raw=/(^|\\d)rem\\b/], Literal[value=/\\drem\\b/]': (node) =>
      report({ node, messageId: 'bare' }),
  }),
};
