export interface Order {
  customer: string;
  placed: Date;
  lines: { product: string; count: number; price: number }[];
}

export async function quote({ customer, placed, lines }: Order) {
  return { customer, placed, total: lines.reduce((sum, { count, price }) => sum + count * price, 0), lines };
}

export async function cpuTime(): Promise<number> {
  const { user, system } = process.cpuUsage();
  return user + system;
}
