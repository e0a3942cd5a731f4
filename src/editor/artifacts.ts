/** A project's artifacts are known only by running its build logic. These guess what the editor must know before that. */
import { CONFIG_NAME } from "../build/plan.ts";
import { staticSpecifierOf } from "../directives/modules/module.ts";
import type { Target } from "../project/selection.ts";
import { textOnDisk } from "./project.ts";
import type { SourceFile } from "./source-file.ts";

const NATIVE_TARGETS = ["java", "swift"] as const;

export function mayTargetWeb(root: string, files: readonly SourceFile[]): boolean {
  return mentions(/["']web["']/, root, files);
}

/** A project that declares no artifact is built for Node, unless its imports show that it is meant for `--target`. */
export function impliedTarget(root: string, files: readonly SourceFile[]): Target | undefined {
  if (mentions(/\bbuild\s*\([^)]*,|"(?:artifacts|compilation)"\s*:/, root, files)) return undefined;
  const imports = files.flatMap(({ parsed }) =>
    parsed.component.statements.flatMap((each) => staticSpecifierOf(each) ?? []),
  );
  return NATIVE_TARGETS.find((target) => imports.some(({ value }) => value.startsWith(`${target}:`)));
}

function mentions(pattern: RegExp, root: string, files: readonly SourceFile[]): boolean {
  return pattern.test(textOnDisk(`${root}/${CONFIG_NAME}`) ?? "") || files.some(({ text }) => pattern.test(text));
}
