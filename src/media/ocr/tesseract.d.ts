/** The part of tesseract.js's engine that is used. */
declare module 'tesseract.js-core/*.js' {
  export interface Api {
    Init(folder: null, languages: string, engine: number): number;
    SetVariable(name: string, value: string): boolean;
    /** Reads `/input`, turned as an Exif orientation says. */
    SetImageFile(orientation: number, radians: number): number;
    FindLines(): number;
    /** The slope of the lines that were found. */
    GetGradient(): number;
    Recognize(monitor: null): number;
    GetJSONText(): string;
  }

  export interface Core {
    readonly FS: { writeFile(path: string, content: Uint8Array): void };
    readonly TessBaseAPI: new () => Api;
  }

  export default function createCore(options: {
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
    printErr(line: string): void;
    TesseractProgress(percent: number): void;
  }): Promise<Core>;
}
