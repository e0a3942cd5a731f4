import { LineIndex, type Position } from "../../diagnostics/line-index.ts";
import type { Origin } from "../../syntax/origin.ts";
import { print, printWithSpans } from "../../syntax/print.ts";
import { hooksName, outerName, type StepCode } from "../slicing/step-code.ts";
import type { RunCommand } from "./commands.ts";
import { traceJavaScript } from "./javascript.ts";

const opening = `async (${outerName}, ${hooksName}) => {`;

/** A namespace cannot stand in a function, so its step goes alone, and gets its function after translation. */
export function mustGoAlone({ body }: StepCode): boolean {
  return body?.children.some(({ kind }) => kind === "NamespaceDeclaration") === true;
}

/** The code of steps that are sent together, and the way back from a place in it to the user's files. */
export class Batch {
  readonly code: string;
  readonly frame: RunCommand["frame"];
  private readonly bodies: { readonly offset: number; readonly body: StepCode["body"] }[] = [];
  private tracing: ReturnType<typeof traceJavaScript> | undefined;
  private lines: LineIndex | undefined;

  constructor(
    readonly script: string,
    steps: readonly StepCode[],
  ) {
    const isBare = steps.some(mustGoAlone);
    let code = "";
    for (const { prologue, body } of steps) {
      code += `${isBare ? "" : opening} ${prologue}\n`;
      this.bodies.push({ offset: code.length, body });
      // The prologue must share a scope with the declarations, so the block's own braces are left out.
      code += `${body ? print(body).slice(1, -1) : ""}\n${isBare ? "" : "},"}\n`;
    }
    this.frame = isBare ? [`[${opening}`, "}];"] : undefined;
    this.code = isBare ? ` ${code}` : `[${code}];`;
  }

  /** `position` is in the JavaScript that ran. */
  async originOfFrame(position: Position): Promise<Origin | undefined> {
    this.tracing ??= traceJavaScript(this);
    const inCode = (await this.tracing)(position);
    return inCode && this.originAt(inCode);
  }

  /** `position` is in `code`. */
  originAt(position: Position): Origin | undefined {
    this.lines ??= new LineIndex(this.code);
    // `code` has one character before the first step, and a printed body has one brace that `code` lacks.
    const offset = this.lines.offsetOf(position) - 1;
    const step = this.bodies.findLast((each) => each.offset <= offset);
    if (step?.body === undefined) return undefined;
    const inBody = offset - step.offset + 1;
    const spans = [...printWithSpans(step.body).spans].slice(1);
    return spans.findLast(([, { start, end }]) => start <= inBody && inBody < end)?.[0].origin;
  }
}
