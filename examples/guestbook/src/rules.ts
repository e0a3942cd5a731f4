/** The server enforces these rules, and every client applies them before it asks. */

export interface Draft {
  name: string;
  message: string;
}

export const LONGEST_NAME = 40;
export const LONGEST_MESSAGE = 140;

/** Nothing if the draft may be signed. */
export function problemWith({ name, message }: Draft): string | undefined {
  if (name.trim() === "") return "Please give your name.";
  if (name.length > LONGEST_NAME) return `A name has ${LONGEST_NAME} characters at most.`;
  if (message.trim() === "") return "Please write a message.";
  if (message.length > LONGEST_MESSAGE) return `A message has ${LONGEST_MESSAGE} characters at most.`;
  return undefined;
}
