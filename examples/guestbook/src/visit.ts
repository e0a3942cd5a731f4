/** The Java and Swift client: signs the book, then prints it. */
import { configureServices, NetworkError, ServiceError } from "sempiler/services";
import { problemWith } from "./rules";
import { list, sign } from "./server/services/entries";

configureServices({ baseUrl: #run (Sempiler.env("SEMPILER_SERVICE_URL") ?? "http://localhost:3000"), timeout: 10_000 });

const name: string = #run (target_language("java") ? "Java" : "Swift");
const draft = { name, message: `Greetings from ${name}, with no schema in sight.` };

try {
  const problem = problemWith(draft);
  if (problem === undefined) await sign(draft);
  else console.log(problem);

  for (const entry of await list()) {
    console.log(`${entry.signed.toISOString().slice(0, 10)}  ${entry.name}: ${entry.message} (${entry.likes} ♥)`);
  }
} catch (error) {
  if (error instanceof ServiceError) console.log(`The server refused: ${error.message}`);
  else if (error instanceof NetworkError) console.log(`Is the server running? ${error.message}`);
  else throw error;
}
