export interface TextItem {
  readonly str: string;
  /** The text's matrix: direction and size, then the position. Pages of XFA forms have none. */
  readonly transform?: readonly number[];
  readonly width: number;
}
