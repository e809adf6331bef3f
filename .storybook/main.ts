import type { StorybookConfig } from '@storybook/web-components-vite';
import { mergeConfig } from 'vite';
import { privateMaterial } from '../scripts/build/private-material.mjs';

const config: StorybookConfig = {
  framework: '@storybook/web-components-vite',
  stories: ['./overview.stories.ts', '../stories/**/*.stories.ts'],
  // In development Vite serves the examples, and a static folder would hide them from `?raw` imports.
  staticDirs: (folders = [], { configType }) =>
    configType === 'PRODUCTION' ? [...folders, { from: '../examples/plugins', to: '/examples/plugins' }] : folders,
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true, enableCrashReports: false },
  features: { backgrounds: false, sidebarOnboardingChecklist: false, menuOnboardingChecklist: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      plugins: [privateMaterial()],
      // Pre-bundling would bypass the plugin. Lit stays out with Material, so that both use one copy of it.
      optimizeDeps: { exclude: ['@material/web', 'lit', 'lit-html', 'lit-element', '@lit/reactive-element'] },
    }),
};

export default config;
