import { zipSync } from 'fflate';

export function zip(files, options?) {
  const entries = Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}
