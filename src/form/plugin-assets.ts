import { messageOf, type Report } from '../common/diagnostic.js';
import { loadIcon } from '../common/icon-catalog.js';
import { isLinkTarget, type ListItem } from '../common/items.js';
import { describeValue } from '../common/lua-value.js';
import { describeComponent } from '../manifest/manifest.js';
import type { PluginFiles } from '../plugin/plugin-files.js';
import type { FormNode } from './form-node.js';

const PLUGIN_SCHEME = /^\s*plugin:\/\//i;
const MEDIA_TYPES: Readonly<Record<string, string>> = { svg: 'svg+xml', jpg: 'jpeg', ico: 'x-icon' };

/** The images, icons and links that a form names. Checking them takes downloads, so it follows the first paint. */
export class PluginAssets {
  readonly #files: PluginFiles;
  readonly #report: Report;
  readonly #images = new Map<string, Promise<string>>();
  readonly #icons = new Map<string, Promise<boolean>>();

  constructor(files: PluginFiles, report: Report) {
    this.#files = files;
    this.#report = report;
  }

  /** A URL that an `<img>` can load, or `''`. A plugin's own file becomes a `data:` URL. */
  imageUrl(src: string): Promise<string> {
    return this.#loadImage(src).catch(() => '');
  }

  /** Warns of whatever these props name in vain. Never rejects. */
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
        await this.#loadImage(value as string, key).catch((error) => warn('invalid-image', messageOf(error)));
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

  async #loadImage(src: string, prop?: string): Promise<string> {
    if (/^\s*(https?:\/\/|data:)/i.test(src)) return src.trim();
    if (!PLUGIN_SCHEME.test(src)) {
      throw new Error(`${prop} must start with plugin://, data:, http:// or https://, and is ${describeValue(src)}.`);
    }
    const path = src
      .replace(PLUGIN_SCHEME, '')
      .replace(/^[/\\]+/, '')
      .trim();
    const image = this.#images.get(path) ?? this.#readImage(path);
    this.#images.set(path, image);
    return image;
  }

  async #readImage(path: string): Promise<string> {
    const decoded = path.replace(/(%[\da-f]{2})+/gi, (run) => new URLSearchParams(`_=${run}`).get('_')!);
    const bytes = (await this.#files.read(path)) ?? (decoded === path ? undefined : await this.#files.read(decoded));
    if (!bytes) throw new Error(`the plugin has no file ${describeValue(path)}.`);
    const extension = /\.([a-z]{3,4})$/.exec(path.toLowerCase())?.[1] ?? 'png';
    return dataUrl(`image/${MEDIA_TYPES[extension] ?? extension}`, bytes);
  }
}

export function dataUrl(mediaType: string, bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return `data:${mediaType};base64,${btoa(binary)}`;
}
