import type { Region } from "./regions.ts";

/** All money is in cents. */
export interface Line {
  readonly product: string;
  readonly unitPrice: number;
  readonly quantity: number;
}

export class Quote {
  constructor(
    readonly goods: number,
    readonly shipping: number,
    readonly tax: number,
  ) {}

  get total(): number {
    return this.goods + this.shipping + this.tax;
  }
}

/** The percentage taken off a line for buying in bulk. */
function bulkDiscount(quantity: number): number {
  if (quantity >= 10) return 15;
  return quantity >= 3 ? 5 : 0;
}

/** What a cart costs in a region. Each line and the tax are rounded once, half up. */
export function quote(cart: readonly Line[], region: Region): Quote {
  let goods = 0;
  for (const line of cart) {
    goods += Math.round((line.unitPrice * line.quantity * (100 - bulkDiscount(line.quantity))) / 100);
  }
  const shipping = goods >= region.freeShippingFrom ? 0 : region.shipping;
  const tax = Math.round(((goods + shipping) * region.taxRate) / 10000);
  return new Quote(goods, shipping, tax);
}
