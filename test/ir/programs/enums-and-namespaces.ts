enum Color { Red, Green = 1 << 2, Blue, Alias = Green, "with space" = -1, Length = "abc".length }
enum Color { Later = 10 }
namespace Color {
  export const parse = (name: string): Color => Color[name as "Red"];
}
enum Mode { On = "on", Off = `${On}-not` }
console.log(Object.keys(Color), Color[4], Color.Blue, Color["with space"], Color.parse("Later"), Mode);

namespace Geometry.Flat {
  export let calls = 0;
  const factor = 2;
  export function double(value: number): number {
    calls++;
    return value * factor;
  }
}
namespace Geometry {
  export const unit = Flat.double(1);
  export interface OnlyAType {}
  export namespace Types {
    export type Nothing = never;
  }
}
import Flat = Geometry.Flat;
Flat.calls += 10;
const whole = Geometry;
whole.Flat.calls++;
console.log(Geometry.unit, Geometry.Flat.calls, Object.keys(whole));

function format(value: number): string {
  return format.prefix + value;
}
namespace format {
  export const prefix = "#";
}
console.log(format(1), [format][0].prefix);

function local(): unknown {
  enum Inner { A = 2, B }
  return [Inner.B, Inner[2]];
}
console.log(local());
