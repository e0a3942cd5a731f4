export interface Region {
  readonly code: string;
  readonly name: string;
  /** In hundredths of a percent, so that all sums stay whole numbers. */
  readonly taxRate: number;
  readonly shipping: number;
  readonly freeShippingFrom: number;
}

#compiler function parseRegions(csv: string): Region[] {
  const rows = csv.trim().split(/\r?\n/).slice(1);
  return rows.map((row) => {
    const [code = "", name = "", percent, shipping, freeFrom] = row.split(",");
    const taxRate = Math.round(Number(percent) * 100);
    return { code, name, taxRate, shipping: Number(shipping), freeShippingFrom: Number(freeFrom) };
  });
}

/** Read from the spreadsheet at build time: no app ships the file or a parser for it. */
export const REGIONS: readonly Region[] = #run parseRegions(Sempiler.readText("../data/regions.csv"));

#assert(REGIONS.length > 0, "regions.csv has no rows");
#assert(
  REGIONS.every((region) => region.taxRate >= 0 && region.taxRate <= 3000),
  "a tax rate in regions.csv is not between 0% and 30%",
);
