/**
 * A thousand reads that can each meet a thousand plain objects would take a million links. Past a hundred or so, a read
 * takes the rest from one cell for its key. Values mix there, which costs speed in the output and never an answer.
 */
import type { Key } from "../keys.ts";
import { Cell, isSite, type Value } from "./cells.ts";
import type { Flow } from "./flow.ts";
import type { Place } from "./invocations.ts";
import { resolveMember } from "./members.ts";
import { readData, readMember } from "./properties.ts";

const MOST_DIRECT_RECEIVERS = 128;

export interface CrowdedRead {
  readonly receivers: Cell;
  readonly result: Cell;
}

/** Reads a member of each value of `object`. */
export function readMemberOfEach(flow: Flow, place: Place, object: Cell, key: Key, result: Cell): void {
  let count = 0;
  let shared: CrowdedRead | undefined;
  flow.each(object, (value) => {
    if (++count <= MOST_DIRECT_RECEIVERS || !isOnlyData(value, key)) {
      readMember(flow, place, value, key, result);
      return;
    }
    if (!shared) {
      shared = crowdedRead(flow, place, key);
      readData(flow, shared.result, result);
    }
    flow.add(shared.receivers, value);
  });
}

/** Whether the read can call nothing, so that its place does not matter. */
function isOnlyData(value: Value, key: Key): boolean {
  return isSite(value) && !value.properties.getters.has(key) && resolveMember(value, key).kind === "undeclared";
}

function crowdedRead(flow: Flow, place: Place, key: Key): CrowdedRead {
  const known = flow.crowdedReads.get(key);
  if (known) return known;
  const [receivers, result] = [new Cell(), new Cell()];
  result.role = "property";
  flow.each(receivers, (value) => readMember(flow, place, value, key, result));
  flow.crowdedReads.set(key, { receivers, result });
  return { receivers, result };
}
