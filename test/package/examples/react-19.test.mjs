import { checkWithReact } from '../support/react-example.mjs';

await checkWithReact('react-19', 'the tags, built by esbuild');
