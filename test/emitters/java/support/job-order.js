// The twin of JobOrder.java.
const say = (label) => (value) => console.log(`${label} ${value}`);
const ok = (value) => Promise.resolve(value);

setTimeout(say("late"), 300, "argument");
clearTimeout(setTimeout(say("cleared"), 1e6));
setTimeout(() => {
  setTimeout(say("timeout"), 0);
  setImmediate(say("immediate"));
  queueMicrotask(say("microtask"));
}, 0);
setTimeout(() => Promise.reject(new RangeError("lost")), 300);

new Promise((resolve) => resolve(ok(1))).then(say("followed"));
// biome-ignore lint/suspicious/noThenProperty: a thenable is what is tested
ok({ then: (resolve) => resolve(2) }).then(say("thenable"));
Promise.reject(3).finally(say("finally")).catch(say("caught"));
Promise.all([ok(4).then(), 5]).then(say("all"));
Promise.race([ok(6).then(), 7]).then(say("race"));
Promise.any([Promise.reject(8)]).catch(say("any"));
Promise.allSettled([Promise.reject(9)]).then(say("settled"));
(async () => {
  for await (const _ of [ok(10)]) say("step")({});
})();
const generator = (async function* () {
  yield 11;
})();
generator.next().then(say("first"));
generator.return(12).then(say("returned"));
generator.next().then(say("after"));
let ticks = ok(undefined);
for (let tick = 1; tick <= 7; tick++) ticks = ticks.then(say(`tick ${tick}`));
