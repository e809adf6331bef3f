interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Changes to a source, kept in the order of their positions. */
export class Edits {
  private readonly list: Edit[] = [];

  /** Taken where a construct starts, so that `open` can later put text before all edits inside it. */
  get mark(): number {
    return this.list.length;
  }

  open(mark: number, start: number, text: string): void {
    this.list.splice(mark, 0, { start, end: start, text });
  }

  /** Inserts after whatever was already inserted at this position. */
  insert(start: number, text: string): void {
    this.replace(start, start, text);
  }

  replace(start: number, end: number, text: string): void {
    const { list } = this;
    let index = list.length;
    while (index > 0 && list[index - 1]!.start > start) index--;
    if (index === list.length) list.push({ start, end, text });
    else list.splice(index, 0, { start, end, text });
  }

  applyTo(source: string): string {
    let result = '';
    let done = 0;
    for (const { start, end, text } of this.list) {
      result += source.slice(done, start) + text;
      done = end;
    }
    return result + source.slice(done);
  }
}
