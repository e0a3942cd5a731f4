import type { Origin } from "../syntax/origin.ts";

/** The languages that Sempiler emits by itself, each with its platforms. An emitter plugin may add others. */
export const platformsOf = {
  typescript: ["node", "bun", "deno", "cloudflare", "web"],
  javascript: ["node", "bun", "deno", "cloudflare", "web"],
  java: ["jvm", "android"],
  swift: ["linux", "macos", "ios"],
} as const;

export type BuiltInLanguage = keyof typeof platformsOf;

export function isBuiltInLanguage(language: string): language is BuiltInLanguage {
  return Object.hasOwn(platformsOf, language);
}

/** One thing to build. */
export interface Artifact {
  readonly name: string;
  /** A `BuiltInLanguage`, or one that an emitter plugin supplies. */
  readonly language: string;
  readonly platform: string;
  /** Where it was declared; missing when it comes from `--target`. */
  readonly origin?: Origin | undefined;
}

/** What consumers, post scripts and `--json` see. */
export interface BuiltArtifact {
  readonly name: string;
  readonly language: string;
  readonly platform: string;
  /** Absolute. */
  readonly directory: string;
  /** Relative to `directory`, sorted. */
  readonly files: readonly string[];
  /** Each of `files`, when the API was asked to write none of them. */
  readonly contents?: Readonly<Record<string, string | Uint8Array>>;
}

/** What build logic asked to have in the platform's manifests. */
export interface Manifest {
  readonly version?: string | undefined;
  readonly displayName?: string | undefined;
  /** Also the Java package. */
  readonly identifier?: string | undefined;
  /** Name to version. */
  readonly dependencies: ReadonlyMap<string, string>;
  /** Name to the reason that the app shows its user, if any. */
  readonly permissions: ReadonlyMap<string, string | undefined>;
  readonly entitlements: ReadonlyMap<string, unknown>;
  readonly entries: ReadonlyMap<string, unknown>;
}

/** The platform of a language that this machine can run. */
export function hostPlatformOf(language: string): string {
  if (language === "swift") return process.platform === "darwin" ? "macos" : "linux";
  return language === "java" ? "jvm" : "node";
}
