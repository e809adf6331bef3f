/** The worker's bundler gives a Lua file as its text. */
declare module '*.lua' {
  const source: string;
  export default source;
}
