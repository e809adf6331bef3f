import { dataUrl } from '../common/data-url.js';
import { describeValue } from '../common/lua-value.js';
import type { Manifest } from '../manifest/manifest.js';
import type { PluginFiles } from '../plugin/plugin-files.js';

const PLUGIN_SCHEME = /^\s*plugin:\/\//i;
const MEDIA_TYPES: Readonly<Record<string, string>> = { svg: 'svg+xml', jpg: 'jpeg', ico: 'x-icon' };

/** What it takes to draw a plugin's form. That needs no Lua. */
export interface ShownPlugin {
  readonly manifest: Manifest;
  readonly assets: PluginAssets;
}

/** The pictures that a form names. */
export class PluginAssets {
  readonly #files: PluginFiles;
  readonly #images = new Map<string, Promise<string>>();

  constructor(files: PluginFiles) {
    this.#files = files;
  }

  /** A URL that an `<img>` can load, or `''`. A plugin's own file becomes a `data:` URL. */
  imageUrl(src: string): Promise<string> {
    return this.loadImage(src).catch(() => '');
  }

  /** Like `imageUrl`, but rejects with the reason. */
  async loadImage(src: string, prop?: string): Promise<string> {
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
