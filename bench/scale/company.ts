export interface Account {
  readonly name: string;
  balance(): number;
}

export abstract class Entity {
  constructor(readonly id: number) {}

  abstract describe(): string;
}

const accounts: Account[] = [];
const notes: string[] = [];

export function register(account: Account): void {
  accounts.push(account);
}

export function note(entity: Entity): void {
  notes.push(`#${entity.id} ${entity.describe()}`);
}

export function sumBy<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += amountOf(item);
  return total;
}

export function nextRandom(seed: number): number {
  return (Math.imul(seed, 1103515245) + 12345) & 0x7fffffff;
}

export function summary(): string {
  return `${accounts.length} accounts hold ${sumBy(accounts, (account) => account.balance())}; ${notes.length} notes`;
}
