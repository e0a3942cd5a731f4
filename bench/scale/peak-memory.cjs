// Prints the peak resident memory of Node's process, in kilobytes. TypeScript's process is not counted.
if (require("node:worker_threads").isMainThread) process.on("exit", () => console.log(process.resourceUsage().maxRSS));
