import * as buttons from './components/buttons.js';
import * as content from './components/content.js';
import * as fields from './components/fields.js';
import * as layouts from './components/layouts.js';
import * as pickers from './components/pickers.js';
import * as readers from './components/readers.js';
import * as selections from './components/selections.js';
import type { ComponentDefinition } from './definition.js';

/** Every component's definition, by its `Type`. */
export const COMPONENT_TYPES: ReadonlyMap<string, ComponentDefinition> = new Map(
  [fields, pickers, readers, selections, buttons, content, layouts]
    .flatMap((group): ComponentDefinition[] => Object.values(group))
    .map((definition) => [definition.type, definition]),
);
