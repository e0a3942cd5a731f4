import { LineIndex, type Position } from "../../diagnostics/line-index.ts";
import type { Origin } from "../../syntax/origin.ts";
import { print, printWithSpans } from "../../syntax/print.ts";
import { hooksName, outerName, type StepCode } from "../slicing/step-code.ts";
import { traceJavaScript } from "./javascript.ts";

/** The code of steps that are sent together, and the way back from a place in it to the user's files. */
export class Batch {
  readonly code: string;
  private readonly bodies: { readonly offset: number; readonly body: StepCode["body"] }[] = [];
  private tracing: Promise<(position: Position) => number | undefined> | undefined;

  constructor(
    readonly script: string,
    steps: readonly StepCode[],
  ) {
    let code = "[\n";
    for (const { prologue, body } of steps) {
      code += `async (${outerName}, ${hooksName}) => { ${prologue}\n`;
      this.bodies.push({ offset: code.length, body });
      // The prologue must share a scope with the declarations, so the block's own braces are left out.
      code += `${body ? print(body).slice(1, -1) : ""}\n},\n`;
    }
    this.code = `${code}];\n`;
  }

  /** `position` is in the JavaScript that ran. */
  async originAt(position: Position): Promise<Origin | undefined> {
    this.tracing ??= traceJavaScript(this).then((trace) => {
      const lines = new LineIndex(this.code);
      return (inJavaScript) => {
        const inTypeScript = trace(inJavaScript);
        return inTypeScript && lines.offsetOf(inTypeScript);
      };
    });
    const offset = (await this.tracing)(position) ?? -1;
    const step = this.bodies.findLast((each) => each.offset <= offset);
    if (step?.body === undefined) return undefined;
    const inBody = offset - step.offset + 1;
    const spans = [...printWithSpans(step.body).spans].slice(1);
    return spans.findLast(([, { start, end }]) => start <= inBody && inBody < end)?.[0].origin;
  }
}
