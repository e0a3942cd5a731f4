// Loaded into Sempiler with NODE_OPTIONS, to make its disk fail.
//   FAIL_WITH=ENOSPC FAIL_UNDER=/folder   every write there fails with that code
//   KILL_AT=3                             the process dies at its third rename in out/
const fs = require("node:fs");
const { syncBuiltinESMExports } = require("node:module");
const { resolve } = require("node:path");

const { FAIL_WITH, FAIL_UNDER, KILL_AT } = process.env;
const CAUSES = { ENOSPC: "no space left on device", EROFS: "read-only file system" };

function before(name, interfere) {
  const original = fs[name];
  fs[name] = (...args) => {
    interfere(resolve(String(args[0])));
    return original(...args);
  };
}

for (const syscall of FAIL_WITH ? ["writeFileSync", "mkdirSync", "mkdtempSync"] : []) {
  before(syscall, (path) => {
    if (!path.startsWith(FAIL_UNDER) || (syscall === "mkdirSync" && fs.existsSync(path))) return;
    const message = `${FAIL_WITH}: ${CAUSES[FAIL_WITH]}, ${syscall} '${path}'`;
    throw Object.assign(new Error(message), { code: FAIL_WITH, syscall });
  });
}

let renames = 0;
before("renameSync", (path) => {
  if (path.includes("/out/") && ++renames === Number(KILL_AT)) process.kill(process.pid, "SIGKILL");
});
syncBuiltinESMExports();
