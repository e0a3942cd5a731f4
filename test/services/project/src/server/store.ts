export const SECRET = "server-secret" as const;
export type Secret = typeof SECRET;

export interface Account {
  name: string;
  nickname?: string;
}

export const account = { name: "Zoë 🦊", password: SECRET };
