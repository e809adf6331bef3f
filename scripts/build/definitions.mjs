// The component definitions, for scripts.
import { tsImport } from 'tsx/esm/api';

export const importSource = (path) => tsImport(`../../src/${path}.ts`, import.meta.url);

export const { propertyOf, tagOf } = await importSource('manifest/definition');
export const { COMPONENT_TYPES } = await importSource('manifest/component-types');
const { COMPONENT, FIELD } = await importSource('manifest/define-component');

/** Whatever has `props` and `defaults`, by the name under which an element imports it. */
export const PROP_SETS = new Map([...COMPONENT_TYPES, ['COMPONENT', COMPONENT], ['FIELD', FIELD]]);
