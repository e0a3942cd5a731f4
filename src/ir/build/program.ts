import type { Program } from "../core/declarations.ts";
import type { ProgramInput } from "./input.ts";

export type { ImportTarget, ProgramInput, SourceModule } from "./input.ts";

export declare function buildProgram(input: ProgramInput): Program;
