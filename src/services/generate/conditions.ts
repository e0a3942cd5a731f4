import type { Test } from "../unions.ts";

/** The test as a condition on parsed JSON. Plain values pass it just as their JSON does. */
export function conditionOf(test: Test, subject: string): string {
  const fieldOf = (property: string): string => `read.field(${subject}, ${JSON.stringify(property)})`;
  switch (test.kind) {
    case "undefined":
    case "null":
      return `${subject} === ${test.kind}`;
    case "equals":
      return `${subject} === ${JSON.stringify(test.value)}`;
    case "string":
    case "number":
    case "boolean":
      return `typeof ${subject} === "${test.kind}"`;
    case "list":
      return `Array.isArray(${subject})`;
    case "object":
      return `read.isRecord(${subject})`;
    case "tagged": {
      const matches = test.values.map((value) => `${fieldOf(test.property)} === ${JSON.stringify(value)}`);
      return `read.isRecord(${subject}) && (${matches.join(" || ")})`;
    }
    case "has":
      return `read.isRecord(${subject}) && ${fieldOf(test.property)} !== undefined`;
  }
}
