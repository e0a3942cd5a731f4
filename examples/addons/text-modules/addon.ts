// Lets a module import a text file beside it: `import terms from "./terms.txt.js"`.
import { dirname, join } from "node:path";
import type { AddonContext } from "sempiler";

export function activate(context: AddonContext): void {
  context.registerGenerator((fileName, content) => {
    for (const [, written = ""] of content.matchAll(/from "(\.[^"]*\.txt)\.js"/g)) {
      const path = join(dirname(fileName), written);
      const text = context.getSystem().readFile(path);
      if (text === undefined) {
        context.getReporter().reportDiagnostic({
          category: 1,
          messageText: `there is no file ${written}`,
          file: { fileName, text: content },
          start: content.indexOf(written),
          length: written.length,
        });
      } else {
        context.addVirtualFile(`${path}.ts`, `export default ${JSON.stringify(text)};\n`);
      }
    }
  });
}
