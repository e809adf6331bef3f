import { messageOf, type Report } from '../common/diagnostic.js';
import { loadIcon } from '../common/icon-catalog.js';
import { isLinkTarget, type ListItem } from '../common/items.js';
import { describeValue } from '../common/lua-value.js';
import { describeComponent } from '../manifest/manifest.js';
import type { FormNode } from './form-node.js';
import type { PluginAssets } from './plugin-assets.js';

/** Checks the images, icons and links that a form names. That takes downloads, so it follows the first paint. */
export class AssetChecker {
  readonly #assets: PluginAssets;
  readonly #report: Report;
  readonly #icons = new Map<string, Promise<boolean>>();

  constructor(assets: PluginAssets, report: Report) {
    this.#assets = assets;
    this.#report = report;
  }

  /** Warns about unknown icons, images and links in these props. Never rejects. */
  async check(node: FormNode, keys: Iterable<string> = node.given.fields.keys()): Promise<void> {
    const warn = (code: string, message: string): void =>
      this.#report({
        level: 'warning',
        code,
        message: `${describeComponent(node)}: ${message}`,
        ...node.component.place,
      });
    const icons = new Set<string | undefined>();
    for (const key of [...keys]) {
      const { kind, isImage } = node.definition.props[key] ?? {};
      const value = node.props[key];
      if (kind === 'icon') icons.add(value as string);
      for (const { icon, type, href = '' } of kind === 'list-items' ? (value as ListItem[]) : []) {
        icons.add(icon);
        if (type !== 'LINK' || isLinkTarget(href)) continue;
        warn('invalid-link', `${describeValue(href)} is shown as text. Only http, https and mailto are links.`);
      }
      if (isImage)
        await this.#assets.loadImage(value as string, key).catch((error) => warn('invalid-image', messageOf(error)));
    }
    for (const icon of icons) {
      if (!icon?.trim() || (await this.#isIcon(icon))) continue;
      warn(
        'unknown-icon',
        `the icon ${describeValue(icon)} is unknown. Names look like Icons.Material.Filled.Home or lucide:house.`,
      );
    }
  }

  #isIcon(identifier: string): Promise<boolean> {
    // A failed download says nothing about the name.
    const known = this.#icons.get(identifier) ?? loadIcon(identifier).then(Boolean, () => true);
    this.#icons.set(identifier, known);
    return known;
  }
}
