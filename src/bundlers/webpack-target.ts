/** Webpack tells a loader `web` for any browser or worker, and otherwise the target as it was written. */
export function platformOf(target: string): string {
  return /node|electron/.test(target) ? "node" : "web";
}
