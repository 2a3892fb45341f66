// A stack's frames, without those that tell a reader nothing.

const FRAME = /^\s*at /;
/** A file of ours: installed, or in this repository's own build. */
const OWN_FILE =
  /[\\/](@emitlog[\\/][\w-]+|emitlog)[\\/](dist|src)[\\/]|[\\/]packages[\\/]log(-[a-z-]+)?[\\/](dist|src)[\\/]/;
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

/** Makes the paths below `root` relative. A terminal still finds `src/pay.js:3:9`. */
function createShortener(root: string | undefined): (line: string) => string {
  if (!root || root.length < 4) return (line) => line;
  const url = `file://${encodeURI(root.replace(/\\/g, "/").replace(/^(?!\/)/, "/"))}/`;
  const prefixes = [url, `${root}/`, `${root}\\`];
  return (line) => {
    for (const prefix of prefixes) {
      const at = line.indexOf(prefix);
      if (at < 1 || !" (".includes(line[at - 1]!)) continue;
      const rest = line.slice(at + prefix.length);
      return line.slice(0, at) + (prefix === url ? rest.replace(/%20/g, " ") : rest);
    }
    return line;
  };
}

/** Makes the function that chooses the lines of a stack. `parent` is the stack of the error that it caused. */
export function createFrameChooser(
  root: string | undefined,
): (lines: string[], parent: string[]) => string[] {
  const shorten = createShortener(root);
  return (all, parent) => {
    const lines = withoutOwn(all);
    const [start, count] = findShared(lines, withoutOwn(parent));
    if (count)
      lines.splice(start, count, `  … ${count} more ${count === 1 ? "frame" : "frames"}, as above`);
    return lines.map(shorten);
  };
}
