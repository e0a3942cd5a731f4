/** Lines and columns start at 0, and columns count UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets and positions in one text. Lines end where JavaScript says they do. */
export class LineIndex {
  readonly #text: string;
  readonly #starts: number[] = [0];

  constructor(text: string) {
    this.#text = text;
    for (const end of text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)) this.#starts.push(end.index + end[0].length);
  }

  positionOf(offset: number): Position {
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low, column: offset - this.#startOf(low) };
  }

  offsetOf({ line, column }: Position): number {
    return this.#startOf(line) + column;
  }

  textOf(line: number): string {
    return this.#text.slice(this.#startOf(line), this.#startOf(line + 1)).replace(/[\n\r\u2028\u2029]+$/, "");
  }

  #startOf(line: number): number {
    return this.#starts[line] ?? this.#text.length;
  }
}
