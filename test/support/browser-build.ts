import { rollup } from 'rollup';
import bundles from '../../rollup.config.mjs';

/** The files of `dist/browser`, built in memory, so that a test neither needs nor disturbs a build. */
export async function browserBuild() {
  const { output, plugins, ...options } = (await bundles).find(({ output }) => output.dir === 'dist/browser');
  const bundle = await rollup({ ...options, plugins: plugins.filter(({ name }) => name !== 'clean') });
  return (await bundle.generate(output)).output;
}
