import { domException } from "../dom-exception.ts";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

export function btoa(data: string): string {
  const text = `${data}`;
  const digits: string[] = [];
  for (let start = 0; start < text.length; start += 3) {
    let bits = 0;
    for (let index = start; index < start + 3; index++) {
      const byte = index < text.length ? text.charCodeAt(index) : 0;
      if (byte > 0xff) throw domException("InvalidCharacterError", "Invalid character");
      bits = (bits << 8) | byte;
    }
    for (let place = 0; place < 4; place++) {
      digits.push(place <= text.length - start ? ALPHABET.charAt((bits >> (18 - 6 * place)) & 0x3f) : "=");
    }
  }
  return digits.join("");
}

export function atob(data: string): string {
  const digits = Array.from(`${data}`).filter((character: string): boolean => !" \t\n\f\r".includes(character));
  if (digits.length % 4 === 0 && digits.at(-1) === "=") digits.splice(digits.at(-2) === "=" ? -2 : -1);
  const bytes: string[] = [];
  let bits = 0;
  let bitCount = 0;
  for (const digit of digits) {
    const value = ALPHABET.indexOf(digit);
    if (value < 0) throw domException("InvalidCharacterError", "Invalid character");
    bits = (bits << 6) | value;
    bitCount += 6;
    if (bitCount < 8) continue;
    bitCount -= 8;
    bytes.push(String.fromCharCode((bits >> bitCount) & 0xff));
  }
  if (bitCount === 6) throw domException("InvalidCharacterError", "The string to be decoded is not correctly encoded.");
  return bytes.join("");
}
