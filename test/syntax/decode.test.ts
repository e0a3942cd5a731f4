import { expect, test } from "vitest";
import { decode } from "../../src/syntax/decode.ts";

const TEXT = "let a = 'café 😀 \uFFFD';\r\n";

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16LE", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
])("%s is read", (_, bytes) => {
  expect(decode(bytes, "main.ts").source).toEqual({ path: "main.ts", text: TEXT });
});

test.each([
  ["byte 0xE9 is not valid UTF-8", Buffer.concat([Buffer.from(TEXT), Buffer.from("é!", "latin1")]), TEXT.length],
  ["UTF-16 without a byte-order mark", Buffer.from(TEXT, "utf16le"), 0],
  ["UTF-32", Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0), 0],
  ["half of a character", Buffer.from("\uFEFFab\uD800c", "utf16le"), 2],
])("the error says %j, and where", (cause, bytes, start) => {
  expect(decode(bytes, "main.ts").diagnostic).toMatchObject({
    message: expect.stringContaining(cause),
    origin: { start },
  });
});
