/** Fills each `{name}` in a translated string. Values are inserted as they are and never scanned again. */
export function fill(template: string, values: Record<string, string | number>): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => String(values[name] ?? placeholder));
}
