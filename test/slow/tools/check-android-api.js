// Prints each member of the JDK that these classes use and that Android lacks at the app's lowest API level.
// NativeScript's typings are the list of Android's API. They tell overloads apart only by their number of parameters.
//   node check-android-api.js FOLDER
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

const TYPINGS = "node_modules/@nativescript/types-android/lib/android/android-platform-26.d.ts";

/** What javac writes for lambdas, joined strings and records. Android's build tools rewrite it. */
const DESUGARED = /^java\.lang\.(?:invoke\.|runtime\.|Record$)/;

/** The typings cannot spell this package, since `function` is a keyword. Android has had it since level 24. */
const UNLISTED = /^java\.util\.function\./;

/** Each class, with its parents and its members as `name/parameterCount`. */
function readApi() {
  const classes = new Map();
  const scopes = [];
  let current;
  for (const line of readFileSync(new URL(TYPINGS, import.meta.url), "utf8").split("\n")) {
    const [, tabs, kind, name, rest] =
      /^(\t*)(?:declare|export) (?:abstract )?(module|class) (\w+)(.*)/.exec(line) ?? [];
    if (kind !== undefined) scopes.splice(tabs.length, Infinity, name);
    if (kind === "class") {
      current = { parents: withoutTypeArguments(rest).match(/\w+\.[\w.]+/g) ?? [], members: new Set() };
      classes.set(scopes.join("."), current);
    }
    const [, member, parameters] =
      /^\t*public (?:static )?(\w+)(?:\((.*)\))?[:;]/.exec(withoutTypeArguments(line)) ?? [];
    if (member === undefined) continue;
    current.members.add(parameters === undefined ? member : `${member}/${parameters.split(":").length - 1}`);
  }
  return classes;
}

function withoutTypeArguments(text) {
  const shorter = text.replace(/<[^<>]*>/g, "");
  return shorter === text ? text : withoutTypeArguments(shorter);
}

function* membersUsedIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".class"));
  const listing = execFileSync("javap", ["-v", ...files], { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
  for (const [, owner, name, parameters] of listing.matchAll(/ref .*\/\/ (java\/[\w/$]+)\.(\S+):(?:\((.*)\))?/g)) {
    const count = parameters?.replace(/L.*?;/g, "L").replaceAll("[", "").length;
    const member = name === '"<init>"' ? "constructor" : name;
    yield [owner.replace(/[/$]/g, "."), count === undefined ? member : `${member}/${count}`];
  }
}

const api = readApi();
const has = (owner, member) =>
  api.has(owner) && (api.get(owner).members.has(member) || api.get(owner).parents.some((each) => has(each, member)));
const used = [...membersUsedIn(process.argv[2])].filter(([owner]) => !DESUGARED.test(owner) && !UNLISTED.test(owner));
if (used.length === 0) throw new Error("javap listed no members");
const missing = new Set(used.filter(([owner, member]) => !has(owner, member)).map((use) => use.join(".")));
console.log(missing.size === 0 ? "nothing is missing" : [...missing].sort().join("\n"));
