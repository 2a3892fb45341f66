import { compareWithPino } from "../against-pino.js";

await compareWithPino({
  title: "Three JSON lines in a new context or child for each request, ns a line",
  file: "requests.js",
  scenarios: ["asPino children", "withContext", "withContext and commonSecrets"],
});

await compareWithPino({
  title: "The same, with a field added after the first line, ns a line",
  file: "requests.js",
  scenarios: ["withContext and addContext"],
});
