import { compareWithPino } from "../against-pino.js";

await compareWithPino({
  title: "Three JSON lines in a new context or child for each request, ns a line",
  file: "requests.js",
  scenarios: ["asPino children", "withContext", "withContext and commonSecrets"],
});
