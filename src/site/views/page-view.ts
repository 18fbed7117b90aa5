import type { ComponentChildren } from 'preact';
import type { Renderer } from '../create-renderer.js';
import type { Route, SitePlan } from '../plan-site.js';
import type { PageData, SearchDocument } from '../shared/page-data.js';
import type { SiteFiles } from '../site-files.js';

export interface SiteContext {
  plan: SitePlan;
  renderer: Renderer;
  files: SiteFiles;
}

export interface ContentsEntry {
  title: string;
  anchor: string;
  depth: number;
}

/** One page, before the layout goes around it. */
export interface PageView {
  route: Route;
  /** The first-level heading, where it is not the route's title. */
  heading?: string;
  eyebrow?: string;
  /** The entries of "On this page". */
  contents?: ContentsEntry[];
  searchable?: SearchDocument[];
  /** What this page's browser code needs beyond what every page has. */
  data?: Pick<PageData, 'quiz' | 'decks'>;
  body(data: PageData): ComponentChildren;
}
