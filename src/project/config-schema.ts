import * as z from "zod";

const tableOf = <Entry extends z.ZodType>(
  entry: Entry,
  description: string,
): z.ZodOptional<z.ZodRecord<z.ZodString, Entry>> => z.record(z.string(), entry).describe(description).optional();

const path = z.string().min(1);
const located = z.strictObject({ path });

const compiler = z.strictObject({
  parsing: z.string().describe("A name from `parsing`.").optional(),
  transformation: z.array(z.string()).describe("Names from `transformation`, in the order to run them.").optional(),
  emission: z.string().describe("A name from `emission`."),
  consumption: z.array(z.string()).describe("Names from `consumption`, in the order to run them.").optional(),
});

const compilation = z.strictObject({
  compiler,
  source: z.string().describe("A name from `source`. Without it the entry is compiled.").optional(),
  destination: z.string().describe("A name from `destination`. Without it the output goes to out/<name>.").optional(),
});

const source = z.strictObject({
  path: path.describe("The folder that the other paths start from."),
  dirs: z.array(located).optional(),
  files: z.array(located).optional(),
  literals: z.array(z.strictObject({ path: path.optional(), text: z.string() })).optional(),
});

const consumption = z.strictObject({
  consumer: path.describe("$javac, $swiftc, $node, $command, or the path of a script."),
  args: z
    .looseObject({
      command: z.string().min(1).describe("The program that $command starts.").optional(),
      args: z.array(z.string()).describe("Its arguments. $session.filesWritten stands for the sources.").optional(),
    })
    .optional(),
});

const addonNames = z.array(z.string().min(1)).describe("Names of folders in `addonsDir`.").optional();
const compilerOptions = z.record(z.string(), z.unknown()).describe("Laid over the compiler options.").optional();

const profile = z.object({
  addons: addonNames,
  depends: z.array(z.string()).describe("Profiles to compile first.").optional(),
  config: z.unknown().describe("What `getProfileConfig()` gives an addon.").optional(),
  tsConfig: compilerOptions,
  options: compilerOptions,
  writeFile: z.boolean().describe("Whether the output is written. The default is true.").optional(),
});

/** The keys that `websmith.config.json` has too. That file may hold others, which mean nothing here. */
export const addonSchema = z.object({
  addons: addonNames,
  addonsDir: path.describe("The folder that holds each addon's folder. The default is `addons`.").optional(),
  profiles: tableOf(profile, "For `--profile`. A profile's addons follow those of `addons`."),
  targets: tableOf(profile, "For `--targets`. A target's addons replace those of `addons`."),
  addonEmitOnly: z.boolean().describe("`sempiler tsc` emits only the files that an addon touched.").optional(),
  transpileOnly: z.boolean().describe("`sempiler tsc` checks no types.").optional(),
});

export type AddonSettings = z.infer<typeof addonSchema>;

export const configSchema = z.strictObject({
  $schema: z.string().optional(),
  name: z.string().describe("A name for people to read.").optional(),
  entry: path.describe("The file to start from.").optional(),
  out: path.describe("The folder that holds each artifact's folder. The default is `out`.").optional(),
  define: tableOf(z.union([z.string(), z.number(), z.boolean()]), "Read, as strings, by `Sempiler.define`."),
  artifacts: tableOf(z.strictObject({ language: z.string(), platform: z.string() }), "What to build, by name."),
  compilation: tableOf(compilation, "What to build, by name, with the plugins of each phase spelled out."),
  parsing: tableOf(z.strictObject({ parser: path }), "Parsers: $poly, or the path of a script."),
  transformation: tableOf(z.strictObject({ transformer: path }), "Transformers: $intrinsics, or the path of a script."),
  emission: tableOf(
    z.strictObject({ emitter: path }),
    "Emitters: $typescript, $javascript, $java, $swift, or the path of a script.",
  ),
  consumption: tableOf(consumption, "What to do with the emitted files."),
  source: tableOf(source, "Sets of source files."),
  destination: tableOf(located, "Output folders."),
  ...addonSchema.shape,
});

export type Settings = z.infer<typeof configSchema>;

/** The keys that the object at a path may have. */
export function keysAt(path: readonly PropertyKey[]): string[] {
  let schema = unwrap(configSchema);
  for (const key of path) {
    if (schema instanceof z.ZodObject) schema = unwrap(schema.shape[String(key)]);
    else if (schema instanceof z.ZodRecord) schema = unwrap(schema.valueType);
    else if (schema instanceof z.ZodArray) schema = unwrap(schema.element);
  }
  return schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
}

function unwrap(schema: unknown): unknown {
  return schema instanceof z.ZodOptional ? schema.unwrap() : schema;
}
