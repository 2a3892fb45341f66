/** Whether all of `text` fits `pattern`, in which `*` is any run of characters. */
export function matchesGlob(pattern: string, text: string): boolean {
  const [first = "", ...middle] = pattern.split("*");
  const last = middle.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  // Taking each part's earliest place leaves the most room for the rest, so nothing backtracks.
  let position = first.length;
  for (const part of middle) {
    position = text.indexOf(part, position);
    if (position < 0) return false;
    position += part.length;
  }
  return text.length - last.length >= position && text.endsWith(last);
}

/** The entries of a list that is separated by commas or white space. */
export const splitList = (list: string): string[] => list.split(/[\s,]+/).filter(Boolean);
