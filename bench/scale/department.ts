// One module of the generated program. Each copy has its own number in place of `Nth`.
import { type Account, Entity, nextRandom, note, register, sumBy } from "./company.ts";

enum PriorityNth {
  low,
  normal,
  urgent,
}

interface OrderNth {
  readonly product: string;
  readonly quantity: number;
  readonly priority: PriorityNth;
  discount?: number;
}

type EventNth =
  | { kind: "ordered"; order: OrderNth }
  | { kind: "restocked"; product: string; quantity: number }
  | { kind: "closed"; reason: string };

class ProductNth extends Entity {
  stock = 0;

  constructor(
    id: number,
    readonly name: string,
    readonly price: number,
  ) {
    super(id);
  }

  describe(): string {
    return `${this.name.padEnd(12)} ${this.stock} at ${this.price.toFixed(2)}`;
  }
}

class StoreNth implements Account {
  readonly name = "store Nth";
  readonly products = new Map<string, ProductNth>();
  private readonly sales: OrderNth[] = [];

  apply(event: EventNth): void {
    switch (event.kind) {
      case "ordered":
        this.sell(event.order);
        break;
      case "restocked":
        this.find(event.product).stock += event.quantity;
        break;
      case "closed":
        console.log(`${this.name} closed: ${event.reason}`);
    }
  }

  balance(): number {
    return sumBy(this.sales, ({ product, quantity, discount = 0 }) => {
      return Math.round(this.find(product).price * quantity * (1 - discount));
    });
  }

  private find(name: string): ProductNth {
    const product = this.products.get(name.trim().toLowerCase());
    if (product === undefined) throw new RangeError(`no product is called ${name}`);
    return product;
  }

  private sell(order: OrderNth): void {
    const product = this.find(order.product);
    if (product.stock < order.quantity && order.priority !== PriorityNth.urgent) throw new Error("out of stock");
    if (order.quantity > 5) order.discount = 0.1;
    product.stock -= order.quantity;
    this.sales.push(order);
  }
}

function* eventsNth(names: readonly string[], seed: number): Generator<EventNth> {
  for (let day = 0; day < 20; day++) {
    seed = nextRandom(seed);
    const product = names[seed % names.length];
    const quantity = (seed >> 8) % 9;
    if (day % 3 === 0) yield { kind: "restocked", product, quantity: quantity * 4 };
    else yield { kind: "ordered", order: { product, quantity, priority: seed % 3 } };
  }
  yield { kind: "closed", reason: "the month is over" };
}

function editDistanceNth(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const cost = from.charCodeAt(row - 1) === to.charCodeAt(column - 1) ? 0 : 1;
      current.push(Math.min(previous[column] + 1, current[column - 1] + 1, previous[column - 1] + cost));
    }
    previous = current;
  }
  return previous[to.length];
}

async function catalogueNth(text: string): Promise<ProductNth[]> {
  const lines = await Promise.resolve(text.split(";"));
  return lines
    .map((line) => line.split("="))
    .filter(([name]) => /^[a-z]+$/.test(name))
    .map(([name, price], index) => new ProductNth(index, name, Number(price)));
}

export async function openNth(seed: number): Promise<void> {
  const store = new StoreNth();
  for (const product of await catalogueNth("bolt=0.25;washer=0.1;hinge=3.5;latch=Nth")) {
    store.products.set(product.name, product);
  }
  const names = [...store.products.keys()].sort((a, b) => editDistanceNth(a, "hatch") - editDistanceNth(b, "hatch"));
  const failures: Record<string, number> = {};
  for (const event of eventsNth(names, seed)) {
    try {
      store.apply(event);
    } catch (error) {
      const reason = error instanceof Error ? error.message : "unknown";
      failures[reason] = (failures[reason] ?? 0) + 1;
    }
  }
  store.products.forEach((product) => {
    note(product);
  });
  register(store);
  console.log(JSON.stringify({ store: store.name, failures }));
}
