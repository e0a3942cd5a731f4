/**
 * Writes the Unicode tables of the portable library by asking Node, so that every target has Node's answers.
 *
 *   node --expose-internals scripts/unicode-tables.js
 */
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const { getStringWidth } = createRequire(import.meta.url)("internal/util/inspect");

const FOLDER = new URL("../runtime-shims/portable/unicode/tables/", import.meta.url);
const CHARACTERS = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
const ASSIGNED = CHARACTERS.filter((character) => /[^\p{Cn}\p{Co}\p{Cs}]/u.test(character));
const ENTRIES_PER_CHUNK = 200;

const words = (text) => text.trim().split(/\s+/);

const PROPERTY_NAMES = words(`
  L|Letter LC|Cased_Letter Lu|Uppercase_Letter Ll|Lowercase_Letter Lt|Titlecase_Letter Lm|Modifier_Letter Lo|Other_Letter
  M|Mark|Combining_Mark Mn|Nonspacing_Mark Mc|Spacing_Mark Me|Enclosing_Mark
  N|Number Nd|Decimal_Number|digit Nl|Letter_Number No|Other_Number
  P|Punctuation|punct Pc|Connector_Punctuation Pd|Dash_Punctuation Ps|Open_Punctuation Pe|Close_Punctuation
  Pi|Initial_Punctuation Pf|Final_Punctuation Po|Other_Punctuation
  S|Symbol Sm|Math_Symbol Sc|Currency_Symbol Sk|Modifier_Symbol So|Other_Symbol
  Z|Separator Zs|Space_Separator Zl|Line_Separator Zp|Paragraph_Separator
  C|Other Cc|Control|cntrl Cf|Format Cs|Surrogate Co|Private_Use Cn|Unassigned
  Any ASCII ASCII_Hex_Digit|AHex Hex_Digit|Hex Alphabetic|Alpha Lowercase|Lower Uppercase|Upper White_Space|space
  Dash Diacritic|Dia Default_Ignorable_Code_Point|DI ID_Start|IDS ID_Continue|IDC Ideographic|Ideo Math Quotation_Mark|QMark
  Emoji Emoji_Component|EComp Emoji_Modifier|EMod Emoji_Modifier_Base|EBase Emoji_Presentation|EPres
  Extended_Pictographic|ExtPict Regional_Indicator|RI Variation_Selector|VS
`);

const SCRIPT_NAMES = words(`
  Arabic|Arab Armenian|Armn Bengali|Beng Common|Zyyy Cyrillic|Cyrl Devanagari|Deva Georgian|Geor Greek|Grek Han|Hani
  Hangul|Hang Hebrew|Hebr Hiragana|Hira Inherited|Zinh Katakana|Kana Latin|Latn Tamil|Taml Thai
`).map((names) => names.replace(/\w+/g, "Script=$&"));

/** Letters that sort as others do, though Unicode does not decompose them. Each starts with the letter itself. */
const UNDECOMPOSED_LETTERS = words("ßs&s æa&e ÆA&E œo&e ŒO&E øo\u0338 ØO\u0338 łl\u0335 ŁL\u0335 đd\u0335 ĐD\u0335");

function literal(value) {
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function listLiteral(values) {
  return `[\n${values.map((value) => `  ${literal(value)},\n`).join("")}]`;
}

/** Continues long strings on further lines, which leaves their values as they are. An escape is never cut. */
function wrapped(text) {
  const wrap = (line) => {
    const rows = [""];
    for (const [unit] of line.matchAll(/\\u\{\w+\}|\\u\w{4}|\\x\w{2}|\\.|"[,;]$|./gsu)) {
      if (Buffer.byteLength(rows.at(-1) + unit) >= 119) rows.push("");
      rows[rows.length - 1] += unit;
    }
    return rows.join("\\\n");
  };
  return text.replace(/^.*"[,;]$/gm, wrap);
}

function writeTables(file, tables) {
  const declarations = tables.map(([name, description, value]) => {
    const type = Array.isArray(value) ? "string[]" : "string";
    return `/** ${description} */\nexport const ${name}: ${type} = ${Array.isArray(value) ? listLiteral(value) : literal(value)};\n`;
  });
  const header = `// Written by scripts/unicode-tables.js, from Unicode ${process.versions.unicode}.\n`;
  writeFileSync(new URL(`${file}.ts`, FOLDER), wrapped([header, ...declarations].join("\n")));
}

function encodedBounds(isMember) {
  let encoded = "";
  let previous = 0;
  let isInside = false;
  for (let code = 0; code <= CHARACTERS.length; code++) {
    if ((code < CHARACTERS.length && isMember(CHARACTERS[code])) === isInside) continue;
    encoded += `${(code - previous).toString(36)} `;
    previous = code;
    isInside = !isInside;
  }
  return encoded;
}

function propertyEntry(names) {
  const pattern = new RegExp(`\\p{${names.split("|")[0]}}`, "u");
  return `|${names}|${encodedBounds((character) => pattern.test(character))}`;
}

function caseGroups() {
  const cased = ASSIGNED.filter((character) => /[\p{Cased}\p{Changes_When_Casemapped}]/u.test(character)).join("");
  const groups = Array.from(cased, (character) => cased.match(new RegExp(character, "giu")));
  return [...new Set(groups.filter((group) => group.length > 1).map((group) => `${group.join("")} `))].join("");
}

function mappingChunks(characters, partsOf) {
  const entries = characters.map((character) => `${character}${partsOf(character)}|`);
  return Array.from({ length: Math.ceil(entries.length / ENTRIES_PER_CHUNK) }, (_, chunk) =>
    entries.slice(chunk * ENTRIES_PER_CHUNK, (chunk + 1) * ENTRIES_PER_CHUNK).join(""),
  );
}

/** The two characters that compose to this one. */
function pairOf(character) {
  const parts = [...character.normalize("NFD")];
  return parts.slice(0, -1).join("").normalize("NFC") + parts.at(-1);
}

/** Node does not tell a mark's class, but shows their order by how it sorts them. */
function combiningClasses() {
  const swaps = (first, second) => first !== second && (first + second).normalize("NFD") === second + first;
  const marks = ASSIGNED.filter((mark) => swaps(mark, "\u0334") || swaps("\u0345", mark));
  const classes = [];
  for (const mark of marks.sort((first, second) => swaps(first, second) - swaps(second, first))) {
    if (classes.length === 0 || swaps(mark, classes.at(-1)[0])) classes.push([]);
    classes.at(-1).push(mark);
  }
  return classes.map((members) => members.join(""));
}

function writeNormalization() {
  const decomposable = ASSIGNED.filter((it) => it.normalize("NFD") !== it && !/[\uac00-\ud7a3]/.test(it));
  const composed = decomposable.filter((it) => it.normalize("NFC") === it);
  const others = decomposable.filter((it) => it.normalize("NFC") !== it);
  const compatible = ASSIGNED.filter((it) => it.normalize("NFD") === it && it.normalize("NFKD") !== it);
  writeTables("canonical", [
    ["COMPOSED", "Characters and the pairs that make them.", mappingChunks(composed, pairOf)],
    ["NEVER_COMPOSED", "Characters that are only taken apart.", mappingChunks(others, (it) => it.normalize("NFD"))],
    ["COMBINING_CLASSES", "The marks of each class, in order.", combiningClasses()],
  ]);
  writeTables("compatible", [
    ["COMPATIBLE", "What NFKC and NFKD also take apart.", mappingChunks(compatible, (it) => it.normalize("NFKD"))],
  ]);
}

function writeCollation() {
  const { compare } = new Intl.Collator("en");
  const letters = ASSIGNED.filter(
    (it) => /[\xc0-\u024f\u1e00-\u1eff]/.test(it) && /^[a-z]./i.test(it.normalize("NFD")),
  );
  const entries = [...letters.map((it) => it + it.normalize("NFD")), ...UNDECOMPOSED_LETTERS];
  const accents = [...new Set(entries.join("").match(/\p{Mn}/gu))].sort((a, b) => compare(`x${a}`, `x${b}`));
  const bases = ASSIGNED.filter((it) => /[\t-\r -@[-~\x85¡£¥§©«®°±»¿×÷ıþ–—•€]/.test(it));
  writeTables("collation", [
    ["BASE_ORDER", "Characters that differ at the first level, in order.", bases.sort(compare).join("")],
    ["ACCENT_ORDER", "Combining accents, in order.", accents.join("")],
    ["LATIN_PARTS", "Between spaces, a letter and then what it sorts as.", ` ${entries.join(" ")} `],
  ]);
}

mkdirSync(FOLDER, { recursive: true });
writeTables("properties", [
  [
    "PROPERTIES",
    "The names of each property between bars, then its bounds.",
    [...PROPERTY_NAMES, ...SCRIPT_NAMES].map(propertyEntry),
  ],
]);
writeTables("case-groups", [
  ["CASE_GROUPS", "Characters that differ only by case. A space ends each group.", caseGroups()],
]);
writeTables("widths", [
  ["WIDE", "The bounds of what takes two columns.", encodedBounds((it) => getStringWidth(it, false) === 2)],
  ["ZERO_WIDTH", "The bounds of what takes none.", encodedBounds((it) => getStringWidth(it, false) === 0)],
]);
writeNormalization();
writeCollation();
