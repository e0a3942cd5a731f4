import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import type { Step } from "../../../src/directives/host/commands.ts";
import type { Answer } from "../../../src/directives/host/messages.ts";
import type { EncodedValue } from "../../../src/directives/values/encoding.ts";
import { Bindings, type Cell, importFrom } from "./bindings.ts";
import type { Channel } from "./channel.ts";
import { decode } from "./decode.ts";
import { encode, UnsupportedValue } from "./encode.ts";
import { type Plugin, Provider } from "./provider.ts";

/** What generated code can ask for, besides the user's own names. */
interface Hooks {
  /** Makes a declaration visible to other steps. */
  declare(cell: number, read: Cell["read"], write?: Cell["write"]): void;
  /** Remembers an operand of an assertion. */
  operand<Value>(index: number, value: Value): Value;
  import(specifier: string, options?: object): Promise<unknown>;
  readonly meta: object;
  /** Stands for `Sempiler.reflect<T>()`, with the number that the compiler gave to `T`. */
  reflect(type: number): unknown;
  /** Stands for a `#run` whose literal was not in the tree yet when this code was sent. */
  resultOf(step: number): unknown;
  /** Stands for the `import()` of a module that has been sliced. */
  promise(module: object): Promise<object>;
  readonly plugins: readonly Plugin[];
}

export type StepFunction = (outer: object, hooks: Hooks) => Promise<unknown>;

/** Runs one step, and words its result as a message. */
export class StepRunner {
  private readonly provider: Provider;
  private readonly bindings: Bindings;
  private readonly results = new Map<number, EncodedValue>();

  constructor(
    private readonly channel: Channel,
    private readonly untilIdle: () => Promise<void>,
  ) {
    this.provider = new Provider(channel);
    this.bindings = new Bindings(this.provider);
  }

  async run(step: Step, body: StepFunction): Promise<Answer> {
    const { id } = step;
    const operands: [number, unknown][] = [];
    const result = await body(await this.bindings.outerNames(step), this.hooksFor(step, operands));
    switch (step.purpose) {
      case "declare":
        return { message: "Declared", id };
      case "execute":
        return { message: "DeleteNode", id };
      case "settle":
        await this.untilIdle();
        if (process.exitCode) process.exit();
        return { message: "Declared", id };
      case "value":
        return this.answerWithValue(id, result);
      case "branch":
        return { message: "ReplaceNodeWithNodes", id, nodes: { branch: Boolean(result) } };
      case "insert":
        if (typeof result === "string") return { message: "ReplaceNodeWithNodes", id, nodes: { text: result } };
        return { message: "ValueRefused", id, path: "", found: show(result) };
      case "assert":
        // The code of an assertion gives nothing if it holds, and otherwise an array with any reason in it.
        if (!Array.isArray(result)) return { message: "DeleteNode", id };
        return {
          message: "AssertionFailed",
          id,
          reason: result.length > 0 ? String(result[0]) : undefined,
          operands: operands.map(([index, value]) => [index, show(value)]),
        };
    }
  }

  private answerWithValue(id: number, value: unknown): Answer {
    try {
      const encoded = encode(value, (type) => this.bindings.cellHolding(type));
      this.results.set(id, encoded);
      return { message: "ReplaceNodeWithValue", id, value: encoded };
    } catch (error) {
      if (!(error instanceof UnsupportedValue)) throw error;
      return { message: "ValueRefused", id, path: error.path, found: error.message };
    }
  }

  private hooksFor({ file }: Step, operands: [number, unknown][]): Hooks {
    let meta: object | undefined;
    return {
      declare: (cell, read, write = refuseAssignment) => this.bindings.declare(cell, { read, write }),
      operand: (index, value) => {
        operands.push([index, value]);
        return value;
      },
      import: (specifier, options) => importFrom(file, specifier, options),
      get meta() {
        meta ??= { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
        return meta;
      },
      reflect: (type) => this.channel.call("reflect", [type]),
      resultOf: (step) => {
        const result = this.results.get(step);
        if (result) return decode(result, (cell) => Object(this.bindings.read(cell)));
        throw new Error("this needs the result of a `#run` that has failed, or that forms a cycle with it");
      },
      promise: (module) => Promise.resolve(module),
      plugins: this.provider.plugins,
    };
  }
}

function refuseAssignment(): never {
  throw new TypeError("Assignment to constant variable.");
}

function show(value: unknown): string {
  return inspect(value, { depth: 3, breakLength: Infinity, compact: true, maxArrayLength: 30, maxStringLength: 300 });
}
