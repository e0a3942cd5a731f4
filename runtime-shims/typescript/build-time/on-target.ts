// Translated with each directive that runs on the JVM or as Swift. It writes the messages that `steps.ts` sends.

/** Tells the one message apart from whatever else goes to stderr. `target-program.ts` has the same. */
const MESSAGE_MARK = "\u0001sempiler ";

const operands: string[] = [];

class Refusal {
  constructor(
    readonly path: string,
    readonly found: string,
  ) {}
}

export function operand<Value>(index: number, value: Value): Value {
  operands.push(`[${index},${quoted(shown(value))}]`);
  return value;
}

/** `word` gives the fields of the message for the directive's result. */
export async function answer(body: () => Promise<unknown>, word: (result: unknown) => string): Promise<void> {
  let fields: string;
  try {
    fields = `"id":0,${word(await body())}`;
  } catch (thrown) {
    const error = thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : shown(thrown);
    fields =
      thrown instanceof Refusal
        ? `"id":0,${refused(thrown.path, thrown.found)}`
        : `"message":"Threw","error":${quoted(error)},"stack":""`;
  }
  console.error(`${MESSAGE_MARK}{${fields}}`);
}

export function execute(): string {
  return '"message":"DeleteNode"';
}

export function branch(result: unknown): string {
  return `"message":"ReplaceNodeWithNodes","nodes":{"branch":${result ? "true" : "false"}}`;
}

export function insert(result: unknown): string {
  if (typeof result !== "string") return refused("", shown(result));
  return `"message":"ReplaceNodeWithNodes","nodes":{"text":${quoted(result)}}`;
}

export function assert(result: unknown): string {
  if (!Array.isArray(result)) return execute();
  const reason = result.length > 0 ? `"reason":${quoted(`${result[0]}`)},` : "";
  return `"message":"AssertionFailed",${reason}"operands":[${operands.join(",")}]`;
}

export function value(result: unknown): string {
  const encoder = new Encoder();
  const root = encoder.item(result, "");
  const objects: string[] = [];
  const frozen: number[] = [];
  for (const [object, { index, path }] of encoder.found) {
    objects.push(encoder.contents(object, path));
    if (Object.isFrozen(object)) frozen.push(index);
  }
  return `"message":"ReplaceNodeWithValue","value":{"root":${root},"objects":[${objects.join(",")}],"frozen":[${frozen.join(",")}]}`;
}

class Encoder {
  /** Grows while it is read, which lists the objects breadth first. */
  readonly found = new Map<object, { index: number; path: string }>();

  item(value: unknown, path: string): string {
    if (typeof value === "string") return quoted(value);
    if (typeof value === "bigint") return `["bigint","${value}"]`;
    if (typeof value === "boolean" || value === null) return `${value}`;
    if (value === undefined) return '["constant","undefined"]';
    if (typeof value === "number") {
      if (Object.is(value, -0)) return '["constant","-0"]';
      return Number.isFinite(value) ? `${value}` : `["constant","${value}"]`;
    }
    if (typeof value !== "object") throw new Refusal(path, `a ${typeof value}`);
    const entry = this.found.get(value) ?? { index: this.found.size, path };
    this.found.set(value, entry);
    return `["object",${entry.index}]`;
  }

  contents(object: object, path: string): string {
    const items: string[] = [];
    const listed = (kind: string, more: string): string => `{"kind":"${kind}",${more}"items":[${items.join(",")}]}`;
    if (Array.isArray(object)) {
      for (let index = 0; index < object.length; index++) {
        items.push(
          Object.hasOwn(object, index) ? this.item(object.at(index), `${path}[${index}]`) : '["constant","hole"]',
        );
      }
      return listed("array", "");
    }
    if (object instanceof Set) {
      for (const element of object) items.push(this.item(element, `${path}[${items.length}]`));
      return listed("set", "");
    }
    if (object instanceof Map) {
      for (const [key, element] of object)
        items.push(this.item(key, path), this.item(element, `${path}.get(${shown(key)})`));
      return listed("map", "");
    }
    if (object instanceof Date) {
      items.push(this.item(object.getTime(), path));
      return listed("date", "");
    }
    if (object instanceof RegExp) {
      items.push(quoted(object.source), quoted(object.flags));
      return listed("regexp", "");
    }
    if (Object.prototype.toString.call(object) === "[object Native]") throw new Refusal(path, "a native object");
    if (object.constructor !== Object)
      throw new Refusal(path, "an instance of a class, which can cross only from Node");
    const keys: string[] = [];
    for (const [key, property] of Object.entries(object)) {
      keys.push(quoted(key));
      items.push(this.item(property, path === "" ? key : `${path}.${key}`));
    }
    return listed("object", `"keys":[${keys.join(",")}],`);
  }
}

function refused(path: string, found: string): string {
  return `"message":"ValueRefused","path":${quoted(path)},"found":${quoted(found)}`;
}

function shown(value: unknown): string {
  return typeof value === "string" ? `'${value}'` : typeof value === "function" ? "a function" : String(value);
}

/** ASCII alone, so that a lone surrogate survives the pipe. */
function quoted(text: string): string {
  let result = '"';
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const isPlain = unit >= 0x20 && unit < 0x7f && unit !== 0x22 && unit !== 0x5c;
    result += isPlain ? text.charAt(index) : `\\u${unit.toString(16).padStart(4, "0")}`;
  }
  return `${result}"`;
}
