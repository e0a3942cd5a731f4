// A rule of the project's own, with no linter to set up. Write `Date.now()` in this file, and the build fails there.
import { type Clock, systemClock } from "./clock";
#compiler import { forbidClock } from "./rules";

#compiler Sempiler.addTransformer(forbidClock);

function hasExpired(deadline: number, clock: Clock): boolean {
  return clock() > deadline;
}

console.log(hasExpired(0, systemClock));
