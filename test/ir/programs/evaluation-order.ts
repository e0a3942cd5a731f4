function note<T>(name: string, value: T): T {
  console.log("evaluated", name);
  return value;
}

let index = 0;
const cells = [1, 2, 3];
cells[index++] += 10;
cells[index] *= (index = 2);
cells[index] += (() => index--)();
note("cells", cells)[note("index", 0)]++;
let current = cells;
current[((current = [7]), 0)] -= 1;
console.log(cells, current, index);

const settings: { size?: number | null; name?: string; inner?: { go?(): number; depth: number } } = { size: 0 };
note("settings", settings).size ??= note("unused", 5);
note("settings", settings).size ||= note("used", 6);
settings.name &&= "never";
console.log(settings, settings.inner?.go?.(), delete settings.inner?.go, settings.inner?.depth.toFixed(note("no", 1)));
settings.inner = { depth: 3, go() { return this.depth; } };
console.log(settings.inner?.go?.(), settings?.["inner"]!.go!(), note("inner", settings.inner)?.["go"]?.());

const lazy = { factor: 2, get twice() { return note("getter", function (this: { factor: number }) { return this.factor; }); } };
console.log(lazy.twice?.(), void note("void", 1), (note("left", 1), note("right", 2)));

let [first, second] = [1, 2];
[first, second] = [second, first + second];
[cells[first], first] = [first, 0];
[first, cells[first]] = [1, 99];
const swapped = ([first, second] = [second, first]);
console.log(first, second, swapped, cells);

const key = note("key", "b" as "a" | "b");
const { [key]: picked, c: { d = note("default", 4) } = {}, ...others } = { a: 1, b: 2, c: {} as { d?: number }, e: 5 };
const [head, , third = 30, ...tail] = new Set([1, 2, undefined, 4, 5]);
const { 0: zero, length } = "hey";
console.log(picked, d, others, head, third, tail, zero, length);

interface Link { next?: Link; value: number }
let link: Link | undefined = { value: 1, next: { value: 2 } };
let value: number;
while (link) {
  ({ next: link, value } = link as Link);
  console.log(value);
}

function tag(strings: TemplateStringsArray, ...values: unknown[]): TemplateStringsArray {
  console.log([...strings], [...strings.raw], values);
  return strings;
}
const site = (): TemplateStringsArray => tag`a\n${1}\unicode`;
console.log(site() === site(), String.raw`x\n${index}`, `${index}${first}`, -0, -1n);
