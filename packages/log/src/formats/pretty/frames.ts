// A stack's frames, without those that tell a reader nothing.
import { decodePercents } from "../../common/escape.ts";

const FRAME = /^\s*at /;
/** A file of ours: in a separate package, in the single one, or in this repository's own build. */
const OWN_FILE =
  /[\\/](@emitlog[\\/][\w-]+[\\/](dist|src)|emitlog[\\/]dist|packages[\\/]log(-node|-adapters|-debug|-aws-lambda)?[\\/]dist)[\\/]/;
const CONTEXT_RUN = /^\s*at AsyncLocalStorage\.run \(node:/;

function withoutOwn(lines: string[]): string[] {
  const isOwn = (line = ""): boolean => FRAME.test(line) && OWN_FILE.test(line);
  return lines.filter(
    (line, index) => !isOwn(line) && !(CONTEXT_RUN.test(line) && isOwn(lines[index + 1])),
  );
}

/** Where the frames start that `lines` share with `parent`, and how many they are. Either stack may be cut short. */
function findShared(lines: string[], parent: string[]): [start: number, count: number] {
  const places = new Map(parent.map((line, index) => [line, index]));
  // The first frame says where the error was made, so it always stays.
  const first = lines.findIndex((line) => FRAME.test(line)) + 1;
  for (let start = first; first && start < lines.length; start++) {
    const from = places.get(lines[start]!);
    if (from === undefined) continue;
    let count = 1;
    while (start + count < lines.length && lines[start + count] === parent[from + count]) count++;
    if (start + count === lines.length || from + count === parent.length) return [start, count];
    start += count - 1;
  }
  return [lines.length, 0];
}

/** Makes the paths below `root` relative, in a frame or a caller. A terminal still finds `src/pay.js:3:9`. */
export function createShortener(root: string | undefined): (line: string) => string {
  if (!root || root.length < 4) return (line) => line;
  const url = `file://${root.replace(/\\/g, "/").replace(/^(?!\/)/, "/")}/`;
  return (given) => {
    const line = given.replace(/file:\/\/\S+/, (found) => {
      const decoded = decodePercents(found);
      return decoded.startsWith(url) ? decoded : found;
    });
    for (const prefix of [url, `${root}/`, `${root}\\`]) {
      const at = line.indexOf(prefix);
      if (at === 0 || (at > 0 && " (".includes(line[at - 1]!)))
        return line.slice(0, at) + line.slice(at + prefix.length);
    }
    return line;
  };
}

/** The lines to show of a stack. `parent` is the stack of the error that it caused. */
export function chooseFrames(all: string[], parent: string[]): string[] {
  const lines = withoutOwn(all);
  const [start, count] = findShared(lines, withoutOwn(parent));
  if (count)
    lines.splice(start, count, `  … ${count} more ${count === 1 ? "frame" : "frames"}, as above`);
  return lines;
}
