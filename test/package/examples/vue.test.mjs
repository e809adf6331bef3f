import { checkWithVite } from '../support/vite-example.mjs';

await checkWithVite('vue');
