// A `.env` file, as editors and shells save one.

/** A blank line, a comment or an assignment. A quoted value may have several lines. */
const ENTRY =
  /[^\S\n]*(?:(?:export[^\S\n]+)?([\w.-]+)[^\S\n]*=[^\S\n]*(?:"((?:\\[^]|[^"\\])*)"[^\S\n]*|'([^']*)'[^\S\n]*|(?!["'])([^#\n]*)))?(?:#.*)?(?:\n|$)/y;

/** PowerShell and Notepad may write UTF-16. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "feff" && bytes.length % 2 === 0)
    return Buffer.from(bytes).swap16().toString("utf16le");
  return bytes.toString(mark === "fffe" ? "utf16le" : "utf8");
}

/** The variables in a file. The error for a bad line gives only its number, as the line may hold a secret. */
export function parseEnvFile(bytes: Buffer): Map<string, string> {
  const text = decode(bytes).replace(/\r\n?/g, "\n");
  const variables = new Map<string, string>();
  for (let at = 0; at < text.length; at = ENTRY.lastIndex) {
    ENTRY.lastIndex = at;
    const match = ENTRY.exec(text);
    if (!match) throw new Error(`line ${text.slice(0, at).split("\n").length} is not NAME=value`);
    const [, name, doubleQuoted, singleQuoted, bare] = match;
    if (name) variables.set(name.toUpperCase(), (doubleQuoted ?? singleQuoted ?? bare!).trim());
  }
  return variables;
}
