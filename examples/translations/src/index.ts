// `sempiler check` fails when a locale lacks a key, and shows which. The app ships the texts, and reads no file.

type Locales = Map<string, Map<string, string>>;

#compiler function readLocales(): Locales {
  const locales: Locales = new Map();
  for (const path of Sempiler.glob("../locales/*.json")) {
    const texts: Record<string, string> = JSON.parse(Sempiler.readText(path));
    locales.set(path.slice("../locales/".length, -".json".length), new Map(Object.entries(texts)));
  }
  return locales;
}

#compiler function missingKeys(locales: Locales): string[] {
  const keys = new Set([...locales.values()].flatMap((texts) => [...texts.keys()]));
  return [...locales].flatMap(([name, texts]) => [...keys].filter((key) => !texts.has(key)).map((key) => `${name}: ${key}`));
}

const LOCALES = #run readLocales();

#compiler const missing = missingKeys(LOCALES);
#assert(missing.length === 0, `some translations are missing: ${missing.join(", ")}`);

for (const [name, texts] of LOCALES) console.log(name, texts.get("greeting"));
