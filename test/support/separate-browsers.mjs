import { chromeLauncher } from '@web/test-runner-chrome';

/** A launcher with a browser for each concurrent page. Tabs would take the focus and the clipboard from each other. */
export function separateBrowsers(launchOptions) {
  const others = [];
  let pages = 0;
  const launcher = chromeLauncher({
    launchOptions,
    async createPage({ context }) {
      if (pages++ === 0) return context.newPage();
      const browser = await launcher.launchBrowser();
      others.push(browser);
      return browser.newPage();
    },
  });
  const stop = launcher.stop.bind(launcher);
  launcher.stop = () => Promise.all([stop(), ...others.map((browser) => browser.close())]);
  return launcher;
}
