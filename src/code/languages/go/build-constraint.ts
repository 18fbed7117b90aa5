const USUAL_TAGS = /^(?:linux|unix|amd64|cgo|gc|go1\.\d+)$/;
const MAX_LENGTH = 400;

/** Whether a file's `//go:build` line, if it has one, holds for an ordinary Linux build with no tags. */
export function isInUsualBuild(header: string): boolean {
  const constraint = /^\/\/go:build (.*)/m.exec(header)?.[1];
  if (constraint === undefined || constraint.length > MAX_LENGTH) return true;

  // Tags become digits, and then each innermost group is reduced to one.
  let text = `(${constraint.replace(/[\w.]+/g, (tag) => (USUAL_TAGS.test(tag) ? '1' : '0')).replaceAll(' ', '')})`;
  for (let before = ''; before !== text; ) {
    before = text;
    text = text.replace(/\(([^()]*)\)/, (_, group: string) => (holds(group) ? '1' : '0'));
  }
  return text === '1';
}

function holds(group: string): boolean {
  return group.split('||').some((side) => side.split('&&').every((term) => term === '1' || term === '!0'));
}
