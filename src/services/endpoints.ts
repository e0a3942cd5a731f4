import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Origin } from "../syntax/origin.ts";
import { ambiguityIn } from "./ambiguity.ts";
import type { Endpoint, Export, Obstacle, Shape } from "./contract.ts";
import { cannotTravel, overloadedService } from "./diagnostics.ts";

/** The endpoints among the exports of a file under `services/`. */
export function endpointsAmong(
  exports: readonly Export[],
  file: readonly string[],
  report: (diagnostic: Diagnostic) => void,
): Endpoint[] {
  const travelling = (described: Shape | Obstacle, isInList: boolean, subject: string, origin: Origin): Shape => {
    const checked = described.kind === "obstacle" ? described : (ambiguityIn(described, isInList) ?? described);
    if (checked.kind !== "obstacle") return checked;
    report(cannotTravel(origin, subject, checked));
    return { kind: "unknown" };
  };
  return exports.flatMap(({ name, origin, value, signature: describe }): Endpoint[] => {
    if (value !== "async function") return [];
    const signature = describe();
    if (signature === undefined) {
      report(overloadedService(origin, name));
      return [];
    }
    const parameters = signature.parameters.map((parameter, index, all) => {
      const canBeLeftOut = index === all.length - 1 && !parameter.isRest;
      return { ...parameter, shape: travelling(parameter.shape, !canBeLeftOut, parameter.name, parameter.origin) };
    });
    const result = travelling(signature.result, false, `${name}()`, origin);
    return [{ file, name, parameters, result, documentation: signature.documentation }];
  });
}
