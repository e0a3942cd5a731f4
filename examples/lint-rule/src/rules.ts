/** Code that reads the clock is hard to test, so only `clock.ts` may. */
export function forbidClock(ast: Sempiler.Node): void {
  const readings = 'Invocation[name="Date.now"], NamedTypeConstruction[text="new Date()"]';
  for (const file of ast.querySelectorAll('> Component:not([name$="/clock.ts"])')) {
    for (const reading of file.querySelectorAll(readings)) {
      Sempiler.error("take a `Clock` as a parameter, and leave the real one to clock.ts", reading);
    }
  }
}
