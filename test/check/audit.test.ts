import { readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadCourse } from '../../src/formats/load-course.js';
import { buildSite } from '../../src/site/build-site.js';
import { auditFolder } from '../../src/workflows/audit-folder.js';
import { reviewCourse } from '../../src/workflows/review-course.js';
import { writeFiles } from '../support/workspace.js';
import { genieCourse, goodCourse, LESSON, METADATA, QUIZ, SECRET } from './good-course.js';

function review({ folder, source }: ReturnType<typeof goodCourse>) {
  const build = async () => void (await buildSite(await loadCourse(folder), { out: folder }));
  return reviewCourse(folder, { source, buildSite: build });
}

async function builtCourse() {
  const course = goodCourse();
  await review(course);
  return course;
}

async function found(folder: string) {
  const { result } = await auditFolder(folder, undefined);
  return result.findings.map(({ severity, rule, file }) => `${severity} ${rule} ${file}`);
}

function snapshot(folder: string) {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return files.map((file) => [file, statSync(join(folder, file)).isFile() && readFileSync(join(folder, file), 'utf8')]);
}

describe('the review that ends learn', () => {
  test('passes a good course, with the same bytes wherever and however often it runs', async () => {
    const course = goodCourse();
    const clean = { status: 'pass', findings: [] };
    expect(await review(course)).toMatchObject({ check: clean, fixed: 0, audit: { ...clean, verdict: 'Passed' } });

    await review(course);
    expect(snapshot(course.folder)).toEqual(snapshot((await builtCourse()).folder));
  });

  test('builds the site from the fixed files', async () => {
    const course = goodCourse('pt-BR');
    course.seed(LESSON, '', 'Wrote it (3 words)');

    expect(await review(course)).toMatchObject({ fixed: 1, audit: { verdict: 'Passou' } });
    expect(await found(course.folder)).toEqual([]);
  });
});

describe('the audit', () => {
  test('changes nothing, and takes no notice of file times', async () => {
    const { folder } = await builtCourse();
    utimesSync(join(folder, 'index.html'), 0, 0);
    const before = snapshot(folder);

    expect(await found(folder)).toEqual([]);
    expect(snapshot(folder)).toEqual(before);
  });

  test.each([
    [LESSON, '', 'More.', 'warning stale-site index.html'],
    [LESSON, '', '`GEMINI_API_KEY=your_gemini_api_key_here`', `warning placeholder-key ${LESSON}`],
    [QUIZ, '1. **B.**', '1. **A.**', `blocker answer-key ${QUIZ}`],
    [METADATA, '{', '', `blocker metadata ${METADATA}`],
    ['course.lock.json', '{', '', 'blocker damaged-record course.lock.json'],
    ['90-validation.md', '', SECRET, 'blocker secret 90-validation.md'],
    ['assets/app.js', '', `// ${SECRET}`, 'blocker secret assets/app.js'],
    ['assets/style.css', '', 'p {}', 'blocker site-asset index.html'],
    ['assets/style.css', '', '@import "//fonts.example/a.css";', 'warning outside-request assets/style.css'],
    ['index.html', 'assets/app.js', 'assets/other.js', 'blocker site-asset index.html'],
    ['index.html', '', '<img src="https://example.com/a.png">', 'warning outside-request index.html'],
    ['index.html', '', '<a href="pages/gone.html">a</a>', 'warning site-link index.html'],
    ['index.html', '', '<a href="#gone">a</a>', 'warning site-link index.html'],
  ])('finds %s with %j changed to %j', async (file, from, to, finding) => {
    const course = await builtCourse();
    course.seed(file, from, to);
    expect(await found(course.folder)).toContain(finding);
  });

  test.each([
    ['assets/app.js', 'blocker site-asset assets/app.js'],
    ['index.html', 'blocker site-page index.html'],
    ['pages/glossary.html', 'blocker site-page pages/glossary.html'],
  ])('finds that %s is lost', async (file, finding) => {
    const { folder } = await builtCourse();
    rmSync(join(folder, file));
    expect(await found(folder)).toContain(finding);
  });

  test('accepts line ends that git has changed', async () => {
    const { folder, read } = await builtCourse();
    writeFiles(folder, { 'assets/app.js': read('assets/app.js').replaceAll('\n', '\r\n') });
    expect(await found(folder)).toEqual([]);
  });

  test('notes that there is no site', async () => {
    expect(await found(goodCourse().folder)).toEqual(['info no-site index.html']);
  });

  test('has reservations about a site that another tool built', async () => {
    const { folder } = genieCourse();
    const page = '<link rel="stylesheet" href="assets/style.css?v=1"><script src="assets/app.js?v=1"></script>';
    writeFiles(folder, {
      'index.html': `${page}<script src="https://example.com/vue.js"></script><a href="#/quiz"></a>`,
      'assets/style.css': '',
      'assets/app.js': '',
    });

    expect((await found(folder)).filter((finding) => !finding.startsWith('info'))).toEqual([
      'warning outside-request index.html',
      'warning stale-site index.html',
    ]);
  });
});
