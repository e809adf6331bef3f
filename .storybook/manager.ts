import { addons } from 'storybook/manager-api';

addons.setConfig({
  layoutCustomisations: {
    // A story's own `showPanel: false` would be remembered, and keep the controls closed for all others.
    showPanel: ({ storyId }, isShown) => isShown && !/^(overview|forms-playground)--/.test(storyId),
  },
});
