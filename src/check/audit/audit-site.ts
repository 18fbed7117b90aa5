import { contentHash } from '../../base/hash.js';
import { realPathInside } from '../../base/inside.js';
import { tryCourseFile } from '../../formats/read-course-file.js';
import { parseJson } from '../../formats/read-record.js';
import { findSecretLines } from '../find-secret-lines.js';
import type { Problem } from '../finding.js';
import { isWebAddress, resolveHref } from '../hrefs.js';
import { faultToProblem } from '../read-subject.js';
import { type HtmlScan, type Reference, scanCss, scanHtml } from './scan-html.js';

/** Where the site's builder lists the files that it wrote. */
const MANIFEST = '.groundschool-site.json';
const HOME = 'index.html';
const ASSETS = ['assets/style.css', 'assets/app.js'];
const TEXT_FILE = /\.(?:html|css|js|json|svg)$/;

interface SiteFile extends HtmlScan {
  text: string;
  /** Of its bytes and of its text, since git may change a file's line ends and that breaks nothing. */
  hashes: string[];
}

interface Site {
  folder: string;
  /** Groundschool built it, so its links to assets carry hashes that can be worked out again. */
  isOurs: boolean;
  files: Map<string, SiteFile>;
}

/** Whether the site in a folder is whole, keeps to itself and holds no secret. */
export function auditSite(folder: string, isStale: boolean): Problem[] {
  const listed = readManifest(folder);
  if (!listed && !tryCourseFile(folder, HOME)) return [{ rule: 'no-site', message: 'noSite', file: HOME }];

  const site: Site = { folder, isOurs: listed !== undefined, files: new Map() };
  const unread = [...new Set([HOME, ...ASSETS, ...(listed ?? [])])].flatMap((file) => readSiteFile(site, file) ?? []);
  const missing = new Set(unread.map(({ file }) => file));

  const inFiles = [...site.files].flatMap(([file, { text, references }]) => {
    const secrets = findSecretLines(file, text);

    // An address in a file with a secret may be part of that secret, and findings quote addresses.
    if (secrets.length > 0) return secrets;
    return references.flatMap((reference) => checkReference(site, file, reference, missing) ?? []);
  });
  const stale: Problem[] = isStale ? [{ rule: 'stale-site', message: 'staleSite', file: HOME }] : [];
  return [...unread, ...checkHome(site), ...inFiles, ...stale];
}

function readManifest(folder: string): string[] | undefined {
  const reading = tryCourseFile(folder, MANIFEST);
  const json = reading && 'text' in reading ? parseJson(reading.text) : undefined;
  const files = json && 'value' in json ? (json.value as { files?: unknown } | null)?.files : undefined;

  return files && typeof files === 'object' ? Object.keys(files) : undefined;
}

function readSiteFile(site: Site, file: string): Problem | undefined {
  const rule = file.endsWith('.html') ? 'site-page' : 'site-asset';
  if (!realPathInside(site.folder, file)) return { rule, message: 'siteFileMissing', file };

  const reading = TEXT_FILE.test(file) ? tryCourseFile(site.folder, file) : undefined;
  if (!reading) return undefined;
  if ('fault' in reading) return faultToProblem(file, reading.fault);

  const references = file.endsWith('.css') ? scanCss(reading.text) : [];
  const scan = file.endsWith('.html') ? scanHtml(reading.text) : { references, ids: new Set<string>() };
  const hashes = file.endsWith('.html') ? [] : [reading.bytes, reading.text].map(contentHash);
  site.files.set(file, { text: reading.text, hashes, ...scan });
  return undefined;
}

function checkHome({ files }: Site): Problem[] {
  const home = files.get(HOME);
  if (!home) return [];

  const loaded = home.references.filter(({ isFetched }) => isFetched).map(({ href }) => resolveHref(href, HOME).target);
  const unlinked = ASSETS.filter((asset) => !loaded.includes(asset));
  return unlinked.map((asset) => ({ rule: 'site-asset', message: 'assetNotLinked', values: { asset }, file: HOME }));
}

function checkReference(site: Site, file: string, reference: Reference, missing: Set<string>): Problem | undefined {
  const { href, isFetched, offset } = reference;
  const place = () => ({ file, line: site.files.get(file)?.text.slice(0, offset).split('\n').length });

  if (isWebAddress(href)) {
    const host = isFetched ? /^(?:https?:)?\/\/(?:[^/@]*@)?([^/?#]+)/i.exec(href)?.[1] : undefined;
    return host ? { rule: 'outside-request', message: 'outsideRequest', values: { host }, ...place() } : undefined;
  }

  // A missing file is reported once, not from every page that links to it.
  const { path, target, anchor } = resolveHref(href, file);
  if (missing.has(target)) return undefined;

  const targetFile = site.files.get(target);
  const exists = targetFile ?? (!path.startsWith('/') && realPathInside(site.folder, target));
  const lacksAnchor = site.isOurs && anchor !== '' && target.endsWith('.html') && targetFile?.ids.has(anchor) === false;
  if (!exists || lacksAnchor) return { rule: 'site-link', message: 'siteLink', values: { href }, ...place() };

  const version = /\?v=(\w+)/.exec(href)?.[1];
  const needsHash = site.isOurs && isFetched && (version !== undefined || ASSETS.includes(target));
  if (!targetFile || !needsHash || targetFile.hashes.includes(version ?? '')) return undefined;
  return { rule: 'site-asset', message: 'assetHash', values: { asset: target }, ...place() };
}
