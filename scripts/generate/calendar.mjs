// Copies cally with its tags renamed from `calendar-*` to `afcal-*`. It registers them as it loads, so a host page with
// its own copy would make the second definition throw. A second copy of this library uses the tags of the first.
import { readFileSync } from 'node:fs';
import { writeGenerated } from '../build/write-generated.mjs';

const TARGET = 'src/ui/picker/generated/cally';

const code = readFileSync('node_modules/cally/dist/cally.js', 'utf8')
  .replaceAll('"calendar-', '"afcal-')
  .replace(/customElements\.define\(("[\w-]+")/g, 'customElements.get($1) || $&');
if (!code.includes('customElements.get("afcal-range")')) throw new Error('cally registers its tags in a new way.');

writeGenerated(`${TARGET}.js`, code);
writeGenerated(`${TARGET}.d.ts`, 'export {};\n');
