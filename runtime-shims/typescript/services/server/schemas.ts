/** The Zod schemas of what JSON has no form for. */
import * as z from "zod/v4";
import { isRecord } from "../read.ts";

/** `toISOString` writes a year beyond 9999 with a sign and six digits, which Zod does not take. */
const DISTANT_DATE = /^[+-]\d{6}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

export const date: z.ZodType<Date> = z
  .union(
    [z.iso.datetime({ offset: true }), z.string().regex(DISTANT_DATE)],
    "Invalid input: expected an ISO date and time",
  )
  .transform((text) => new Date(text))
  .pipe(z.date());

/** Parsing takes more than linear time, so the length has a limit. */
export const bigint: z.ZodType<bigint> = z
  .string()
  .regex(/^-?\d{1,10000}$/, "Invalid input: expected a whole number of up to 10,000 digits")
  .transform(BigInt);

export const numericKey: z.ZodType<string> = z.string().refine((key) => `${Number(key)}` === key, "Invalid number");

/** Zod would drop this key without a word, and a service that copied it would change a prototype. */
export function record<Value>(key: z.ZodType<string>, value: z.ZodType<Value>): z.ZodType<Record<string, Value>> {
  return z
    .unknown()
    .refine((json) => !isRecord(json) || !Object.hasOwn(json, "__proto__"), 'Invalid key: "__proto__"')
    .pipe(z.record(key, value));
}

export function set<Element>(element: z.ZodType<Element>): z.ZodType<Set<Element>> {
  return z.array(element).transform((elements) => new Set(elements));
}

export function map<Key, Value>(key: z.ZodType<Key>, value: z.ZodType<Value>): z.ZodType<Map<Key, Value>> {
  return z.array(z.tuple([key, value])).transform((entries) => new Map(entries));
}

/** For a type that has `undefined` and no `null`: JSON has only the latter. */
export function absentAsNull<Value>(present: z.ZodType<Value>): z.ZodType<Value | undefined> {
  return present
    .nullable()
    .transform((value) => value ?? undefined)
    .optional();
}
