import type { VNode } from 'preact';

/** Shows HTML that the Markdown renderer has made safe. */
export function Prose({ html, lang }: { html: string; lang?: string }): VNode {
  return <div class="prose" lang={lang} dir="auto" dangerouslySetInnerHTML={{ __html: html }} />;
}
