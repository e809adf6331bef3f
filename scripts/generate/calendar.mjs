// Copies cally with its tags renamed from `calendar-*` to `afcal-*`.
import { readFileSync } from 'node:fs';
import { patchedCally } from '../build/patched-cally.mjs';
import { writeGenerated } from '../build/write-generated.mjs';

const TARGET = 'src/ui/picker/generated/cally';

writeGenerated(`${TARGET}.js`, patchedCally(readFileSync('node_modules/cally/dist/cally.js', 'utf8')));
writeGenerated(`${TARGET}.d.ts`, 'export {};\n');
