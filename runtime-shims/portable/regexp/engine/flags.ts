const FLAG_ORDER = "dgimsuvy";

export class Flags {
  /** In alphabetical order. */
  readonly text: string;
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
  readonly unicode: boolean;

  constructor(written: string) {
    let text = "";
    for (const flag of FLAG_ORDER) {
      if (written.includes(flag)) text += flag;
    }
    if (text.length !== written.length || text.includes("uv")) {
      throw new SyntaxError(`Invalid flags supplied to RegExp constructor '${written}'`);
    }
    if (text.includes("v")) Runtime.fault("the `v` flag of regular expressions is not supported: use `u`");
    this.text = text;
    this.ignoreCase = text.includes("i");
    this.multiline = text.includes("m");
    this.dotAll = text.includes("s");
    this.unicode = text.includes("u");
  }
}
