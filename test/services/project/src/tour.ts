import { Cancellation, configureServices, NetworkError, ServiceError, withOptions } from "sempiler/services";
import * as requests from "./server/services/admin/requests";
import { divide, echo, find, greet, mirror, type Page, Role, type Shape, shapes } from "./server/services/values";
import type { Account } from "./server/store";

async function failureOf(call: Promise<unknown>): Promise<string> {
  try {
    await call;
    return "no failure";
  } catch (error) {
    if (error instanceof NetworkError) return `network ${error.reason}`;
    if (error instanceof ServiceError) return `service ${error.status} ${error.message} ${JSON.stringify(error.issues)}`;
    return error instanceof Error ? error.name : "not an error";
  }
}

const sent = {
  when: new Date("2024-02-29T10:00:00Z"),
  big: -(2n ** 70n),
  tags: new Set(["a", "\ud800"]),
  seen: new Map([[1, new Date(8e15)]]),
  totals: { "a b": 1n },
  gaps: [-0, undefined, 1e21],
  role: Role.Editor,
  outcome: { problem: "none" },
  mixed: new Date(0),
  extra: { list: [1, null] },
};
const back = await echo(sent);
console.log(back.when, back.big, back.tags, back.seen, back.totals, back.gaps);
console.log(back.role === Role.Editor, back.outcome, back.mixed, back.extra, "note" in back);
const other = await echo({ ...sent, outcome: { value: 1 }, mixed: ["x"], note: null });
console.log(other.outcome, other.mixed, other.note);

const page: Page<Shape> = await shapes({ kind: "dot" }, { kind: "box", sides: [1, 2] });
console.log(JSON.stringify(page));
const leaf = (label: string) => ({ label, children: [] });
console.log(JSON.stringify(await mirror({ label: "root", children: [leaf("a"), leaf("b")] })));
console.log((await greet()).text, (await greet(undefined, 2)).text, (await greet("hi")).text);
const found: Account | undefined = await find("zoe");
console.log(found, await find(""), await requests.delete());

let count = 0;
configureServices({ headers: async () => ({ "X-Count": `${++count}` }) });
console.log(await requests.header("x-count"), await requests.header("x-count"), await requests.header("x-none"));
console.log(await withOptions(requests.header, { headers: { "x-count": "own" } })("x-count"));
console.log(await failureOf(withOptions(requests.header, { headers: { a: "1\r\nb: 2" } })("b")));
console.log(await failureOf(withOptions(requests.header, { headers: { Origin: "elsewhere" } })("origin")));
const twice = withOptions(withOptions(requests.header, { headers: { a: "in", b: "in" } }), { headers: { b: "out" } });
console.log(await twice("a"), await twice("b"));

console.log(await failureOf(requests.refuse(401)));
console.log(await failureOf(requests.crash()));
console.log(await failureOf(withOptions(greet, { headers: { "x-banned": "yes" } })()));
console.log(await failureOf(divide(1, 0)), await failureOf(divide(Number.NaN, 1)));
console.log(await failureOf(echo({ ...sent, extra: new Date(0) })));
console.log(await failureOf(withOptions(requests.hang, { timeout: 100 })()));

const signal = new Cancellation();
const hanging = failureOf(withOptions(requests.hang, { signal })());
console.log(await divide(6, 3), "while another call waits");
setTimeout(() => signal.cancel(), 20);
console.log(await hanging, await failureOf(withOptions(greet, { signal })()));

console.log(await requests.outlastSigterm());
let outcome = "no failure";
while (outcome === "no failure") outcome = await failureOf(greet());
console.log(outcome);
