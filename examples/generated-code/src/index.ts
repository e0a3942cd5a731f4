// A validator that is written by the compiler from a type, so the two cannot drift apart.
#compiler import { guardFor } from "./guards";

interface Order {
  id: number;
  status: "open" | "paid";
  note?: string;
  lines: { product: string; count: number }[];
}

function isOrder(value: any): value is Order {
  return #insert guardFor(Sempiler.reflect<Order>(), "value");
}

console.log(isOrder(JSON.parse('{ "id": 1, "status": "paid", "lines": [{ "product": "tea", "count": 2 }] }')));
console.log(isOrder(JSON.parse('{ "id": 2, "status": "lost", "lines": [] }')));
