import { type Line, quote } from "./pricing.ts";
import { REGIONS } from "./regions.ts";

#compiler build("server", "typescript", "node");
#compiler build("till", "java", "jvm");
#compiler build("kiosk", "swift", "linux");

const cart: Line[] = [
  { product: "Espresso beans", unitPrice: 1249, quantity: 3 },
  { product: "Paper filters", unitPrice: 175, quantity: 12 },
];

function row(label: string, cells: string[]): string {
  return label.padEnd(12) + cells.map((cell) => cell.padStart(10)).join("");
}

console.log(row("region", ["goods", "shipping", "tax", "total"]));
for (const region of REGIONS) {
  const price = quote(cart, region);
  const amounts = [price.goods, price.shipping, price.tax, price.total];
  console.log(row(region.name, amounts.map((cents) => (cents / 100).toFixed(2))));
}
