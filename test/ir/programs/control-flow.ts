function classify(value: unknown): string[] {
  const seen: string[] = [];
  switch (value) {
    case 1:
      const shared = "shared";
      function describe(): string {
        return shared;
      }
      seen.push(describe());
    // falls through
    default:
      seen.push("default");
    case "two": {
      seen.push("two");
      if (seen.length > 2) break;
    }
    case null:
      seen.push("null");
  }
  return seen;
}
console.log([1, "two", null, 9].map(classify));

function grade(score: number): string {
  switch (true) {
    case score > 90:
    case score < 0:
      return "extreme";
    default:
      return "plain";
    case score === 50:
      break;
  }
  return "middle";
}
console.log([95, -1, 50, 3].map(grade));

let subject = 1;
switch (subject) {
  case (subject = 2):
    console.log("changed");
    break;
  case 1:
    console.log("held");
}

rows: for (const row of [0, 1, 2]) {
  found: {
    switch (row % 2) {
      case 0:
        continue rows;
      case 1:
        break found;
    }
    console.log("unreachable");
  }
  console.log("row", row);
}

function hoisting(): unknown[] {
  const early = (): unknown => late;
  const results = [early()];
  var late = 1;
  const readers: (() => number)[] = [];
  for (var shared = 0; shared < 2; shared++) readers.push(() => shared);
  for (let own = 0, step = 1; own < 2; own += step, step++) readers.push(() => own);
  for (var name in { a: 1, b: 2 }) results.push(name);
  return [...results, name!, late, readers.map((reader) => reader())];
}
console.log(hoisting());

const target = { key: "", pair: [0, 0] };
for (target.key in { only: 1 }) console.log(target.key);
for ([target.pair[1], target.pair[0]] of [[1, 2]]) console.log(target.pair);
try {
  throw { code: 7 };
} catch ({ code }: any) {
  console.log(code);
}

let state: string | null = null;
const box: { item: string | undefined } = { item: "full" };
function change(): void {
  state = "set";
  box.item = undefined;
}
if (box.item !== undefined) {
  change();
  console.log(state, box.item);
}
let timer: { id: number };
const readTimer = (): unknown => timer;
console.log(readTimer());
timer = { id: 1 };
