/**
 * The instructions of the matcher, each followed in the code by the operands that its comment lists. Registers hold
 * the start and end of each group, -1 if it has not matched, and after those the state of groups and loops under way.
 */

/** `unit` */
export const UNIT = 0;
/** `set`: one character of it. */
export const SET = 1;
/** `set`: one character of it, leftwards. */
export const SET_BEHIND = 2;
/** `set min max`: as many characters as there are. `GIVE_BACK` follows, and is skipped. */
export const RUN = 3;
/** Where a `RUN` resumes, to try one character fewer. */
export const GIVE_BACK = 4;
/** `target`: goes on, and tries the target if that fails. */
export const FORK = 5;
/** `target` */
export const JUMP = 6;
/** `register`: stores the position. */
export const MARK = 7;
/** `group register`: the group is the text between the position and the one in the register. */
export const CAPTURE = 8;
/** `register value` */
export const STORE = 9;
/** `counter min max isGreedy exit`: decides whether to run the body that follows. */
export const LOOP = 10;
/** `counter min loop`: ends a round, which began at the position in the register after the counter. */
export const REPEAT = 11;
/** `isNegated exit`: the body follows, and ends in `ACCEPT`. */
export const LOOK = 12;
/** `group isBehind` */
export const BACKREFERENCE = 13;
export const ACCEPT = 14;
export const TEXT_START = 15;
export const TEXT_END = 16;
export const LINE_START = 17;
export const LINE_END = 18;
export const WORD_BOUNDARY = 19;
export const NOT_WORD_BOUNDARY = 20;
