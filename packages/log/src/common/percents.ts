/** Undoes percent-encoding. Text that is not well encoded stays as it is. */
export function decodePercents(text: string): string {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}
