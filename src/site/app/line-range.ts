/** Reads `40-58` as a test of whether a line lies in that range. */
export function lineRange(text = ''): (line: number) => boolean {
  const [start = 0, end = 0] = text.split('-').map(Number);
  return (line) => start <= line && line <= end;
}
