// Writes the description of the elements that Storybook and editors read.
import { elementManifest } from './build/element-manifest.mjs';
import { writeGenerated } from './build/write-generated.mjs';

writeGenerated('dist/custom-elements.json', `${JSON.stringify(elementManifest(), null, 2)}\n`);
