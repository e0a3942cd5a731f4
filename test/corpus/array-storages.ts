// An array changes how it stores its elements as it is used, and nothing shows.
const show = (list: unknown[]): string => `${list.length}:${list.map((item) => (item instanceof Box ? `#${item.n}` : String(item))).join()}`;
class Box {
  constructor(readonly n: number) {}
}
const changes: ((list: unknown[]) => unknown)[] = [
  (list) => list.push(true),
  (list) => list.push(1),
  (list) => list.push(new Box(9)),
  (list) => list.pop(),
  (list) => [list.shift(), list.push(list[0], list[0], 2), list.shift(), list.unshift(list[1])],
  (list) => list.unshift("a", false),
  (list) => list.splice(1, 1, new Box(7), new Box(8)),
  (list) => list.reverse(),
  (list) => list.fill(false, 1),
  (list) => list.fill(true),
  (list) => list.fill(3),
  (list) => list.copyWithin(0, 1),
  (list) => list.push(...list.slice(1).concat(list)),
  (list) => (list[1] = 5),
  (list) => (list[1] = true),
  (list) => (list[4] = new Box(4)),
  (list) => (list[0] = list[2]),
  (list) => (list[0] = list[7]),
  (list) => (list.length = 1),
];
const starts: (() => unknown[])[] = [
  () => new Array<boolean>(3).fill(false),
  () => new Array<number>(3).fill(2),
  () => new Array<string>(3).fill("s"),
  () => [new Box(1), new Box(2), new Box(3)],
  () => new Array<boolean>(0).fill(true),
];
for (const start of starts) {
  const all = start();
  for (const change of changes) {
    const list = start();
    change(list);
    change(all);
    console.log(show(list), show(all), list[0] === list[1], list[8] === all[90], list[1] ? "set" : "unset");
  }
}

const queue = [0];
let sum = 0;
for (let i = 1; i < 200; i++) {
  queue.push(i, -i / 2);
  sum += queue.shift()! * queue[0];
}
console.log(sum, queue.slice(0, 3).join(), queue.length);

try {
  console.log(new Array<number>(sum).fill(0).length);
} catch (error) {
  console.log(error instanceof RangeError);
}

const shown = (list: number[]): string => list.map((n) => (Object.is(n, -0) ? "-0" : `${n}`)).join();
const many = Array.from({ length: 90 }, (_, i) => ((i * 37) % 23) * 1.5 - 9);
for (const list of [[], [3], [2, 0, -0, 0, -1], [1, Infinity, -Infinity, Infinity], many, queue.slice(0, 70), queue]) {
  console.log(shown([...list].sort((a, b) => a - b)), shown(list.sort((a, b) => b - a)));
}
