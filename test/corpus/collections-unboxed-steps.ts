function* mixed(): Generator<number, string, number | undefined> {
  const sent = yield -0;
  try {
    yield sent ?? Number.NaN;
    yield 2.5;
  } finally {
    yield 7;
  }
  return "end";
}
for (const value of mixed()) console.log(value);
const steps = mixed();
console.log(steps.next(), steps.next(4), steps.return("early"), steps.next(), steps.next(), steps.return("late"));

function* alternating(): Generator<number | string> {
  yield 1;
  yield "one";
  yield 2;
}
console.log([...alternating()]);

const counts = new Map<number, number>();
for (const key of [0, -0, Number.NaN, 0.5, 4096, 2 ** 31, -1, Number.NaN]) counts.set(key, (counts.get(key) ?? 0) + 1);
counts.set(1, -0).set(2, 4096).set(3, 4095.5).set(4, -4096).set(5, 0);
for (const [key, count] of counts) {
  counts.set(key, 9);
  counts.delete(3);
  console.log(key, count, counts.has(key));
}
const kept: [number, number][] = [];
for (const entry of counts) {
  const key = entry[0];
  if (key > 2) kept.push(entry);
}
for (const entry of counts) {
  const key = entry[0];
  entry[1] = key;
  if (key === 4) console.log(entry, counts.get(key));
}
console.log(kept);

const letters = ["a", "b"];
for (const [index, letter] of letters.entries()) {
  if (index === 0) letters.push("c");
  letters[index] = "z";
  console.log(index, letter);
}
function* rows(): Generator<number[]> {
  yield [1, 2];
  yield [3];
}
for (const [first, second] of rows()) console.log(first + second);

const tally: Record<string, number> = {};
for (const value of [-0, 0, 1.5, 4097]) {
  tally.last = value;
  tally[value] = value;
  console.log(tally.last);
}

const names = ["ab", "aB", "Ab", "a", "a b", "a1", "a-", "áa", "ab", "az", "aé", "af", "", "B", "a\u0001", "a\u0301c"];
console.log(JSON.stringify(names.sort((a, b) => a.localeCompare(b))));
for (const dividend of [-(2n ** 63n), 2n ** 63n, -7n]) console.log(dividend / 2n, dividend % 5n, dividend / -1n);

function filledUpTo(limit: number): string {
  const labels: (string | number)[] = [];
  try {
    for (let i = 0; i < limit; i++) {
      if (i === 3) throw new Error("enough");
      labels.push(`#${i}`);
    }
  } catch {
    labels.push(1.5);
  }
  const halves: number[] = [];
  const most = Math.min(limit, 4);
  for (let i = 0; i < most; i++) halves.push(i / 2);
  const boxes: (number[] | undefined)[] = [];
  for (let i = 0; i < most; i++) boxes.push([i]);
  boxes.length = 6;
  return `${labels} ${halves} ${halves[halves.length]} ${Object.keys(boxes)}`;
}
for (const limit of [-1, Number.NaN, 0.5, 2.5, Number.POSITIVE_INFINITY]) console.log(filledUpTo(limit));
