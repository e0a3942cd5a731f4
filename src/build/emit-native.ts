export declare function emitNative(language: "java" | "swift", ...rest: unknown[]): import("./emission.ts").Emission;
