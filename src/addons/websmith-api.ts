// The values that addons import from `@quatico/websmith-api`, for projects that do not install it.
import type { AddonMessage, MessageChain } from "./context.ts";

export const Category = { warning: 0, error: 1, information: 3 } as const;

type SourceFile = NonNullable<AddonMessage["file"]>;

export class DiagnosticMessage {
  constructor(fields: AddonMessage & { readonly code?: number; readonly source?: string | undefined }) {
    Object.assign(this, fields);
  }
}

function messageOfCategory(category: number): new (text: string | MessageChain, about?: unknown) => DiagnosticMessage {
  return class extends DiagnosticMessage {
    constructor(messageText: string | MessageChain, about?: unknown) {
      const source = typeof about === "string" ? about : undefined;
      super({ category, code: 0, messageText, source, file: isSourceFile(about) ? about : undefined });
    }
  };
}

export const ErrorMessage = messageOfCategory(Category.error);
export const WarnMessage = messageOfCategory(Category.warning);
export const InfoMessage = messageOfCategory(Category.information);

export function isSourceFile(value: unknown): value is SourceFile {
  return typeof value === "object" && value !== null && "fileName" in value && "text" in value;
}

export function isMessage(value: unknown): value is MessageChain {
  return typeof value === "object" && value !== null && "messageText" in value;
}

export function messageToString(message: string | MessageChain | undefined): string {
  return isMessage(message) ? message.messageText : (message ?? "");
}

export function aggregateMessages(message: string | MessageChain, before: string = ""): string {
  const reasons = isMessage(message) ? (message.next ?? []) : [];
  return [before + messageToString(message), ...reasons.map((reason) => aggregateMessages(reason))].join("\n");
}
