import { type Account, account, SECRET } from "../store";

export enum Role {
  Reader = "reader",
  Editor = "editor",
}

export interface Page<Item> {
  items: Item[];
  next: number | null;
}

export type Shape = { kind: "circle"; radius: number } | { kind: "box"; sides: [number, number] } | { kind: "dot" };

export interface Tree {
  label: string;
  children: Tree[];
}

export interface Everything {
  when: Date;
  big: bigint;
  tags: Set<string>;
  seen: Map<number, Date>;
  totals: Record<string, bigint>;
  gaps: (number | undefined)[];
  role: Role;
  outcome: { value: number } | { problem: string };
  mixed: Date | number | string[] | boolean | null;
  extra: unknown;
  note?: string | null;
}

/** Gives back what it was sent. */
export async function echo(value: Everything): Promise<Everything> {
  const isRevived = value.when instanceof Date && typeof value.big === "bigint" && value.seen instanceof Map;
  if (!isRevived) throw new Error("not revived");
  return value;
}

export const shapes = async (...given: Shape[]): Promise<Page<Shape>> => ({ items: given, next: null });

export async function mirror({ label, children }: Tree): Promise<Tree> {
  return { label, children: await Promise.all(children.toReversed().map(mirror)) };
}

export async function greet(name = SECRET.slice(0, 6), times?: number) {
  return { text: name.repeat(times ?? 1) };
}

export async function find(name: string): Promise<Account | undefined> {
  return name === "" ? undefined : account;
}

export async function divide(dividend: number, divisor: number): Promise<number> {
  return dividend / divisor;
}

export function notAService(): string {
  return SECRET;
}
