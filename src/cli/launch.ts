#!/usr/bin/env node
// The command itself is one CommonJS file, which Node loads in half the time that it takes for ES modules.
import { createRequire } from "node:module";

createRequire(import.meta.url)("./command.cjs");
