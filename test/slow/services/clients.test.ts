import { beforeAll, expect, test } from "vitest";
import { hasToolchain, install } from "../../harness/installation.ts";
import { copyOf } from "../../services/support/server.ts";
import { expectTour } from "../../services/support/tour.ts";

const sempiler = install();
const folder = copyOf("test/services/project", sempiler);

beforeAll(async () => {
  expect(await sempiler.shell("sempiler build --artifact server", folder)).toMatchObject({ exitCode: 0 });
});

test.runIf(hasToolchain("java"))("the Java client does as the TypeScript one", () =>
  expectTour(sempiler, folder, "sempiler run --artifact desktop"),
);

test.runIf(hasToolchain("swift"))("the Swift client does as the TypeScript one", () =>
  expectTour(sempiler, folder, "sempiler run --artifact tool"),
);
