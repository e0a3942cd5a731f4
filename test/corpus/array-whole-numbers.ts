// Arrays that look as if they held only small whole numbers, and every way in which another value gets in.
function show(name: string, values: number[]): void {
  let text = "";
  for (let i = 0; i < values.length; i++) {
    const value = values[i] * 1;
    text += ` ${value === 0 && 1 / value < 0 ? "-0" : value}`;
  }
  console.log(name + text);
}

// Each of these has arrays of its own, and prints them with `join` or by element, so that none shares a guess.
function outgrows(): void {
  const sums = new Array<number>(90).fill(1);
  const debts = new Array<number>(40).fill(-1);
  for (let i = 2; i < sums.length; i++) sums[i] = sums[i - 1] + sums[i - 2];
  for (let i = 1; i < debts.length; i++) debts[i] = Math.min(debts[i - 1] + debts[i - 1], debts[i]);
  console.log(sums.slice(42, 49).join(), sums[89], debts.slice(29, 34).join());
}

function readsOutside(): void {
  const row = [3, 1, 4, 1, 5];
  const best = new Array<number>(5).fill(0);
  for (let i = 0; i < 7; i++) {
    const left = row[i - 1] + 1;
    const here = row[i] + 2;
    best[i] = Math.max(left, here);
  }
  for (let i = 0; i < 2; i++) best[i + 0.5] = Math.min(row[i], row[i + 1]);
  console.log(best.join(), best.length, best[0.5], best[1.5]);
}

function negativeZeros(): void {
  const values = [-4, 4, 0, -3];
  const rests = [1, 1, 1, 1];
  const products = [1, 1, 1, 1];
  for (let i = 0; i < 4; i++) {
    rests[i] = (values[i] + values[2]) % 2;
    products[i] = Math.min(values[i] * 0, values[1]);
  }
  for (let i = 0; i < 4; i++) console.log(1 / rests[i], 1 / products[i]);
}

function skipsMissingRows(size: number): void {
  const table = Array.from({ length: size }, () => new Array<number>(size).fill(1));
  let carry = 1;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      table[i][j] = i > 0 && j > 0 ? Math.max(table[i - 1][j] + table[i][j - 1], carry) : table[i][j] + i;
      carry += carry * 5;
    }
  }
  console.log(table.map((row) => row.join(" ")).join("|"));
}

function changesStorage(): void {
  const queue: number[] = [];
  let total = 0;
  for (let i = 0; i < 40; i++) {
    queue.push(i, i + 1);
    total += queue.shift()! + queue[0];
  }
  queue.unshift(7, 8);
  const cut = queue.splice(3, 30, 9);
  queue.reverse().sort((a, b) => b - a);
  const copy = [...queue, ...cut.slice(-2)];
  copy.length = 6;
  copy.fill(2, 4);
  copy[8] = 1;
  total += queue.pop()!;
  while (queue.length > 0) queue.shift();
  queue[0] = 5;
  console.log(total, copy.join(), queue.join(), queue.indexOf(5), copy.includes(2));

  const halves = [0.5, 1.5, 2.5];
  for (let i = 0; i < 9; i++) {
    halves.push(halves.shift()! + halves[0]);
    halves[1] += 1;
  }
  halves.splice(1, 0, -1);
  console.log(halves.pop()! + 1, halves.sort((a, b) => a - b).join(), halves[3] + 1);
}

interface Holder {
  items: number[];
}

class Base {
  change(items: number[]): number[] {
    return items;
  }
}

class Halver extends Base {
  override change(items: number[]): number[] {
    items[0] = 0.5;
    return [1.5];
  }
}

function* spoiler(items: number[]): Generator<number[]> {
  yield items;
}

function isReachedElsewhere(): void {
  const [byMap, byName, byCall, byThrow, byYield] = [[1], [1], [1], [1], [1]];
  new Map([["k", byMap]]).get("k")![0] = 0.5;
  const holder: Holder = { items: byName };
  (holder as unknown as Record<string, number[]>)[["items"].join()][0] = 1.5;
  [(items: number[]): number => items.push(2.5)].forEach((act) => act(byCall));
  try {
    throw byThrow;
  } catch (thrown) {
    (thrown as number[])[0] = 3.5;
  }
  for (const items of spoiler(byYield)) items[0] = 4.5;
  console.log(byMap[0], byName[0], byCall[1], byThrow[0], byYield[0]);

  const byOverride = [1];
  const changers: Base[] = [new Base(), new Halver()];
  for (const changer of changers) for (const item of changer.change(byOverride)) console.log(item, byOverride[0]);

  const byRow = [1];
  const rows = [byRow, [2]];
  for (const row of rows.slice()) row[0] /= 4;
  const bySort = [1];
  [bySort, [2]].sort((a, b) => (a[0] = b[0] = 0.75));
  const byChoice = [1];
  (byRow.length > 0 ? byChoice : [3])[0] = 2 ** 40;
  const byCopy = [1];
  byCopy[0] = [0.125, undefined][0]!;
  const byAssign = [1];
  Object.assign(byAssign, [-0.5]);
  for (const value of [byRow[0], bySort[0], byChoice[0], byCopy[0], byAssign[0]]) console.log(value);
}

function walksWhileChanging(): void {
  let items = [1, 2, 3];
  const seen: number[] = [];
  const later: (() => number)[] = [];
  for (const item of items) {
    if (item === 1) items.push(4);
    if (item === 2) items = [9];
    if (item === 3) continue;
    later.push(() => item);
    seen.push(item);
  }
  let bits = 0;
  for (const word of [4294967295, 7]) bits += word % 10;
  console.log(seen.join(), later.map((get) => get()).join(), bits);
}

function makesFromLengths(): void {
  for (const length of [2.5, -1, Number.NaN, 0.5]) show("from", Array.from({ length }, (_, index) => -index));
  const getters = Array.from({ length: 3 }, (nothing, index) => () => `${nothing}${index}`);
  console.log(getters.map((get) => get()).join());
}

let mixer = 2463534242;
function keepsOnlyBits(): void {
  let crc = 0xffffffff;
  let scaled = 0.5;
  for (let i = 0; i < 3; i++) {
    mixer ^= mixer << 13;
    crc = (crc >>> 1) ^ mixer;
    scaled = (scaled | 1) * 1e9 + 0.75;
    console.log((crc >>> 0) % 1000, Math.imul(scaled, 3));
  }
}

function remainders(): void {
  const dividends = [-0, 7.5, -6, 2 ** 53 - 1, 2 ** 53 + 2, 2.9999999999999996, 5e-324, Infinity];
  for (const divisor of [1, 3, -3, 0.1, 0, 2 ** 52 + 1, Infinity]) show("rest", dividends.map((each) => each % divisor));
}

function callsOnNumbers(): void {
  const steps: ((a: number, b: number) => number)[] = [(a, b) => a / b, (a) => -a, Math.max, () => 7];
  show("steps", steps.map((step) => step(0, 2)));
  const keys = new Map<number, string>([-0, 65536, -1, 0.5, 2 ** 31, Number.NaN].map((key) => [key, `${key}`]));
  show("keys", [...keys.keys(), ...new Set([0, -0, 1e9, 1e9])]);
  console.log(keys.get(0), keys.get(Number.NaN), keys.has(2 ** 31 - 1), keys.delete(65536), keys.has(1));
}

outgrows();
readsOutside();
negativeZeros();
skipsMissingRows(5);
changesStorage();
isReachedElsewhere();
walksWhileChanging();
makesFromLengths();
keepsOnlyBits();
remainders();
callsOnNumbers();

function searches(): void {
  const [wholes, halves, words] = [[9, 0, 3, 0], [9, 0.5, Number.NaN, -0], ["a", "b", "ab"]];
  for (const list of [wholes, halves, words]) list.shift();
  halves[4] = 1;
  const counts = [9, 0, 3, 0];
  counts.shift();
  for (const sought of [-0, 0.5, 3, 9, Number.NaN])
    console.log(counts.indexOf(sought, 1), counts.includes(sought), halves.indexOf(sought), halves.includes(sought));
  const byNumber: Record<number, number> = {};
  for (const key of [70000, 3, -1, 3]) byNumber[key] = (byNumber[key] ?? 0) + 1;
  console.log(words.indexOf(`a${words[0]}`), words.includes("a"), JSON.stringify(byNumber));
}
searches();
