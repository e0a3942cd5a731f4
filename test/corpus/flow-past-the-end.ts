// Scanners read past the end, and callbacks that are written in place behave as closures do.
class Scanner {
  private position = 0;
  private current: string;
  constructor(private readonly text: string) {
    this.current = text[0];
  }
  private advance(): string {
    const taken = this.current;
    this.current = this.text[++this.position];
    return taken;
  }
  numbers(): number[] {
    const found: number[] = [];
    while (isDigit(this.current) || this.current === " ") {
      let digits = "";
      while (isDigit(this.current)) digits += this.advance();
      if (digits === "") this.advance();
      else found.push(Number(digits));
    }
    return found;
  }
}
function isDigit(character: string): boolean {
  return character >= "0" && character <= "9";
}
console.log(new Scanner("12 7").numbers());

function masks(text: string): number {
  const table: Record<string, number> = { a: 5 };
  let bits = 0;
  for (const letter of text) {
    const mask = table[letter];
    bits = (bits << 3) | (mask & 7);
  }
  return bits;
}
console.log(masks("aba"));

function square(n: number): number {
  return n * n;
}
function callbacks(values: number[]): void {
  const later = values.map((value, index) => () => value + index);
  console.log(later.map((read) => read()), values.map(square), values.filter((value) => value % 2));
  console.log(values.some((value) => value > 2), values.every((value) => value > 2), values.find((value) => value > 9));
  console.log(values.findIndex((value) => value === 2), values.reduce((text, value, index) => `${text}${index}:${value} `, ""));
  values.forEach((value, _, all) => {
    if (value === 2) return;
    for (const step of [1, 2]) {
      if (step === 2) return;
      all.push(value * 10);
    }
  });
  console.log(values, values.length > 9 && values.some((value) => console.log(value)));
  const signs = values.map((value) => {
    try {
      if (value > 2) return "big";
    } finally {
      value++;
    }
    return value;
  });
  console.log(signs);
}
callbacks([1, 2, 3]);

class Words {
  position = 0;
  constructor(readonly words: string[]) {}
  get next(): string {
    return this.words[this.position];
  }
  eat(word: string): boolean {
    return this.next === word && ++this.position > 0;
  }
}
const words = new Words(["a"]);
console.log(words.eat("a"), words.eat("b"), `${words.next}`);

const cuts = [0, 2];
const noNumbers: number[] = [];
const noTexts: string[] = [];
console.log(cuts.map((cut, index) => "abcd".slice(cut, cuts[index + 1])), "+-".includes(words.next));
console.log("abc".slice(1, noNumbers[0]), cuts.slice(noNumbers[0], noNumbers[1]), "a".padEnd(3, noTexts[0]));
console.log(cuts.join(noTexts[0]), Number.parseInt(noTexts[0], 10));

const names: Record<string, string> = { a: "x" };
console.log(["a", "b"].map((key) => names[key]), "a b".replace(/\w/g, (key) => names[key]));
