// A stack's frames, without those that tell a reader nothing.
import { decodePercents } from "../../common/escape.ts";

const FRAME = /^\s*at /;
/** A file of ours: in a separate package, in the single one, or in this repository's own build. */
const OWN_FILE =
  /[\\/](@emitlog[\\/][\w-]+[\\/](dist|src)|emitlog[\\/]dist|packages[\\/]log(-node|-adapters|-debug|-aws-lambda)?[\\/]dist)[\\/]/;
const CONTEXT_RUN = /^\s*at AsyncLocalStorage\.run \(node:/;

const framesFor = (count: number): string => (count === 1 ? "frame" : "frames");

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
  if (count) lines.splice(start, count, `  … ${count} more ${framesFor(count)}, as above`);
  return lines;
}

/** The last `node_modules` of a path has the package's name after it. */
const PACKAGE = /^.*[\\/ (]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)[\\/]/;
const RUNTIME_FILE = /[ (]node:[\w/]+:\d/;
/** A built-in function has no file, and belongs to the frames around it. */
const NO_FILE = /\((<anonymous>|native|index \d+)\)$/;
const MAX_NAMES = 3;

/** `before` is the owner that a frame with no file gets. */
function ownerOf(line: string, before: string | undefined): string | undefined {
  if (!FRAME.test(line)) return undefined;
  if (RUNTIME_FILE.test(line)) return "Node.js";
  return PACKAGE.exec(line)?.[1]!.replace("\\", "/") ?? (NO_FILE.test(line) ? before : undefined);
}

function describeRun(owners: string[]): string {
  const names = [...new Set(owners)];
  const shown =
    names.slice(0, MAX_NAMES).join(", ") + (names.length > MAX_NAMES ? " and others" : "");
  return `  … ${owners.length} ${framesFor(owners.length)} in ${shown}`;
}

/** Folds each run of frames from packages and from Node.js into one line, which names them. */
export function foldForeign(lines: string[]): string[] {
  const folded: string[] = [];
  let run: string[] = [];
  for (const line of [...lines, ""]) {
    const owner = ownerOf(line, run[0]);
    if (owner) run.push(owner);
    else {
      folded.push(...(run.length ? [describeRun(run)] : []), line);
      run = [];
    }
  }
  return folded.slice(0, -1);
}
