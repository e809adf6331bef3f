interface WebAssemblyApi {
  compile(bytes: ArrayBuffer): Promise<object>;
  Module: {
    new (bytes: Uint8Array): object;
    imports(module: object): { module: string; name: string }[];
  };
  Instance: new (module: object, imports: object) => { exports: unknown };
}

/** TypeScript declares WebAssembly only together with the DOM, which this folder does without. */
export const { WebAssembly: webAssembly } = globalThis as unknown as { WebAssembly: WebAssemblyApi };
