// Appending to a field, a global or a captured variable reads the old text first, and changes no other.
class Writer {
  out = "";
  copy = "";
  write(depth: number): string {
    this.out += depth > 0 ? `(${this.write(depth - 1)})` : "x";
    this.copy = this.out;
    this.copy += "!";
    this.out = `${this.out}${this.out.length};`;
    return this.copy;
  }
}
const writer = new Writer();
console.log(writer.write(2), writer.out, writer.copy, JSON.stringify(writer));

let log = "";
function note(word: string): string {
  log += word;
  return log;
}
const early = note("a");
log += note("é") + note("\ud83d");
console.log(early, log.length, log.charCodeAt(log.length - 1));

function collector(): [(part: string) => void, () => string] {
  let text = "<";
  return [(part) => void (text += part), () => text];
}
const [add, read] = collector();
for (let i = 0; i < 2000; i++) add("ab");
console.log(read().length, read().slice(0, 5));

function buildsThenScans(): string {
  let text = "x";
  let found = "";
  for (let round = 0; round < 3; round++) {
    const before = text;
    for (let i = 0; i < 4; i++) text += i % 2 === 0 ? "ab" : round;
    for (let i = 0; i < text.length; i += 5) found = found + text[i] + before.length;
    if (round === 1) text = text.slice(3);
  }
  return `${text} ${found}`;
}
console.log(buildsThenScans());

function padded(text: string, count: number): string {
  const first = text;
  for (let i = 0; i < count; i++) text += i;
  return `${first}/${text}`;
}
console.log(padded("p", 3), padded("", 0));

function nested(depth: number): string {
  return depth === 0 ? "" : `(${nested(depth - 1)}${depth}${nested(depth - 1)})`;
}
console.log(nested(3));
for (const text of ["", "/", "0", "00", "9", "9a", "\uffff"]) console.log(text < "0", text <= "0", text > "9");
