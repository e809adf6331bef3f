import { chromeLauncher } from '@web/test-runner-chrome';
import { findFirefox } from './scripts/find-browser.mjs';
import config from './web-test-runner.config.mjs';

// The launcher drives Puppeteer, which also speaks WebDriver BiDi to an ordinary Firefox.
const extraPrefsFirefox = { 'media.navigator.streams.fake': true, 'media.navigator.permission.disabled': true };
const firefox = chromeLauncher({
  launchOptions: { browser: 'firefox', executablePath: findFirefox(), extraPrefsFirefox },
});

export default { ...config, concurrency: 1, browsers: [Object.assign(firefox, { name: 'Firefox' })] };
