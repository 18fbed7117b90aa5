/** The anchor that GitHub gives a heading: lower case, punctuation dropped, a hyphen for each space. */
export function slugify(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-');
}

/** Hands out one page's anchors in order. A repeat gets `-1`, `-2` and so on, as on GitHub. */
export function createAnchors(): (text: string) => string {
  const repeats = new Map<string, number>();

  return (text) => {
    const slug = slugify(text) || 'section';
    let anchor = slug;

    while (repeats.has(anchor)) {
      const count = (repeats.get(slug) ?? 0) + 1;
      repeats.set(slug, count);
      anchor = `${slug}-${count}`;
    }
    repeats.set(anchor, 0);
    return anchor;
  };
}
