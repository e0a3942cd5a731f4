// Jest replaces `require` with one that cannot load ES modules. Node's own can.
module.exports = process.getBuiltinModule("node:module").createRequire(__filename)("./testing.js");
