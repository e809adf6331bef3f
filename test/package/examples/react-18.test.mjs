import { checkWithReact } from '../support/react-example.mjs';

await checkWithReact('react-18', 'the wrappers, built by webpack');
