function* inner(): Generator<string, string, unknown> {
  try {
    console.log("received", yield "first");
    yield "second";
  } catch (error) {
    yield `caught ${error}`;
  } finally {
    yield "cleaning";
  }
  return "result";
}
function* outer(): Generator<string, void, unknown> {
  const result = yield* inner();
  yield* [result];
}
const thrown = outer();
console.log(thrown.next(), thrown.next(1), thrown.throw("it"), ...thrown);
const returned = outer();
console.log(returned.next(), returned.return());

async function* numbers(): AsyncGenerator<number, string> {
  try {
    yield 1;
    yield Promise.resolve(2);
    return "done";
  } finally {
    console.log("closed");
  }
}
async function* delegating(): AsyncGenerator<number> {
  const result = yield* numbers();
  console.log(result);
  yield* [3];
}

let ticks = 0;
void (async () => {
  while (ticks < 200) ticks += await 1;
})();
for await (const value of numbers()) console.log(value, ticks);
for await (const [value] of [Promise.resolve([4]), [5]]) console.log(value, ticks);
outside: for (const turn of [1, 2]) {
  for await (const value of numbers()) {
    console.log(turn, value, ticks);
    continue outside;
  }
}
try {
  for await (const value of numbers()) throw value;
} catch (error) {
  console.log("thrown", error, ticks);
}
// Printed back as JavaScript, each `yield` of a `yield*` gains an `await`, so ticks cannot be compared.
for await (const value of delegating()) console.log(value);
export {};
