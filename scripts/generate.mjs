// Runs every script in scripts/generate/. Each writes into a `generated/` folder, which git ignores.
import { readdirSync } from 'node:fs';

const folder = new URL('generate/', import.meta.url);
const scripts = readdirSync(folder).filter((name) => name.endsWith('.mjs'));
for (const script of scripts) await import(new URL(script, folder));
