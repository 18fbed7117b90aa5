import { posix } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { realPathInside } from '../../base/inside.js';
import { LAYOUT } from '../../course/layout.js';
import type { ScannedLink } from '../../markdown/scan-markdown.js';
import type { Edit, Problem } from '../finding.js';
import type { CheckedPage, Subject } from '../read-subject.js';

const MOST_TYPOS = 2;

export function checkLinks(page: CheckedPage, subject: Subject): Problem[] {
  const local = page.scan.links.filter(({ href }) => !isWebAddress(href));
  const distinct = new Map(local.map((link) => [`${link.line} ${link.href}`, link]));
  return [...distinct.values()].flatMap((link) => checkLink(link, page, subject) ?? []);
}

export function isWebAddress(href: string): boolean {
  return /^(?:[a-z][a-z0-9+-]*:|\/\/)/i.test(href);
}

export function decodeHref(href: string): string {
  try {
    return decodeURIComponent(href);
  } catch {
    return href;
  }
}

/** Where a relative link in `file` leads. `path` is as written, and `target` is from the folder's root. */
export function resolveHref(href: string, file: string): { path: string; target: string; anchor: string } {
  const [address = '', ...fragment] = href.split('#');
  const path = decodeHref(address.split('?')[0] ?? '');
  const relative = path === '' ? file : posix.join(posix.dirname(file), path);

  return { path, target: path.startsWith('/') ? path : relative, anchor: decodeHref(fragment.join('#')) };
}

function checkLink(link: ScannedLink, page: CheckedPage, subject: Subject): Problem | undefined {
  const { path, target, anchor } = resolveHref(link.href, page.file);
  const exists =
    target === LAYOUT.validation || (!path.startsWith('/') && realPathInside(subject.course.folder, target));

  if (!exists) {
    // A lost page is not a typing mistake, however like another page's its name is.
    const isLost = subject.lock?.pages.some(({ file }) => file === target);
    const others = isLost ? [] : [...subject.texts.keys()].filter((file) => file !== page.file);
    const paths = others.map((file) => posix.relative(`/${posix.dirname(page.file)}`, `/${file}`));

    const nearest = onlyNear(posix.normalize(path), paths);
    return describe('broken-link', link, page, nearest && (anchor ? `${nearest}#${anchor}` : nearest));
  }

  const targetPage = subject.pages.find(({ file }) => file === target);
  const anchors = targetPage && anchor ? anchorsOf(targetPage) : undefined;
  if (!anchors || anchors.includes(anchor)) return undefined;

  const nearest = onlyNear(anchor, anchors);
  return describe('broken-anchor', link, page, nearest && `${path}#${nearest}`);
}

function anchorsOf({ scan }: CheckedPage): string[] {
  return scan.headings.map((heading) => heading.anchor);
}

function onlyNear(text: string, candidates: string[]): string | undefined {
  const isNear = (candidate: string) =>
    Math.abs(candidate.length - text.length) <= MOST_TYPOS && distance(candidate, text) <= MOST_TYPOS;

  const near = candidates.filter(isNear);
  return near.length === 1 ? near[0] : undefined;
}

function describe(rule: Problem['rule'], link: ScannedLink, page: CheckedPage, candidate: string | undefined): Problem {
  const href = decodeHref(link.href);
  const place = { rule, file: page.file, line: link.line };
  if (!candidate) return { ...place, message: 'brokenLink', values: { href } };

  const edit = retarget(link, page, candidate);
  return { ...place, message: 'mistypedLink', values: { href, candidate }, fix: edit && { id: 'R8', edit } };
}

function retarget({ href, line }: ScannedLink, page: CheckedPage, candidate: string): Edit | undefined {
  const text = (page.ownLines[line - 1] ?? '').replace(/`[^`]*`/g, (code) => ' '.repeat(code.length));
  const to = candidate.replace(/[\s()<>%]/g, (char) => (/[()]/.test(char) ? `\\${char}` : encodeURIComponent(char)));

  for (const from of [href, decodeHref(href)]) {
    const at = Math.max(text.indexOf(`](${from})`), text.indexOf(`](${from} `));
    if (at >= 0) return { line, column: at + ']('.length, from, to };
  }
  return undefined;
}
