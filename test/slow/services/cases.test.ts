import { testCasesIn } from "../../harness/case-files.ts";

testCasesIn(import.meta.dirname);
