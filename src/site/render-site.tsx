import type { Course } from '../course/course.js';
import type { Step } from '../learner/progress.js';
import { createRenderer } from './create-renderer.js';
import { hrefTo, planSite, type Route, rootFrom, type SitePlan } from './plan-site.js';
import type { PageData, StepLink } from './shared/page-data.js';
import { type FileMap, SiteFiles } from './site-files.js';
import { renderDocument } from './views/document.js';
import { flashcardsPage } from './views/flashcards-page.js';
import { glossaryPage } from './views/glossary-page.js';
import { homePage } from './views/home-page.js';
import { Layout } from './views/layout.js';
import { licencePage } from './views/licence-page.js';
import type { PageView, SiteContext } from './views/page-view.js';
import { podcastPage } from './views/podcast-page.js';
import { quizListPage, quizPage } from './views/quiz-pages.js';
import { readingPage } from './views/reading-page.js';

/** Makes every file of a course's site in memory. */
export async function renderSite(course: Course): Promise<FileMap> {
  const plan = planSite(course);
  const files = new SiteFiles();
  const site: SiteContext = { plan, files, renderer: createRenderer(plan, files) };
  const views = await renderViews(site);

  const documents = views.flatMap((view) => view.searchable ?? []);
  const search = { engine: files.addBundled('search.js'), documents: files.addData('search-data.js', documents) };

  for (const view of views) {
    const data = pageData(plan, view, search);
    files.addPage(view.route.path, renderDocument(<Layout site={site} view={view} data={data} />));
  }
  return files.files;
}

async function renderViews(site: SiteContext): Promise<PageView[]> {
  const { plan } = site;
  const { course, extras } = plan;
  const views = [homePage(plan)];

  for (const route of [...plan.opening, ...plan.lessons]) views.push(await readingPage(site, route));
  for (const route of plan.quizzes) views.push(await quizPage(site, route));

  if (extras.quizzes) views.push(quizListPage(plan, extras.quizzes));
  if (extras.flashcards) views.push(await flashcardsPage(site, extras.flashcards));
  if (extras.glossary && course.glossary) views.push(await glossaryPage(site, extras.glossary, course.glossary));
  if (extras.podcast && course.podcast) views.push(await podcastPage(site, extras.podcast, course.podcast));
  if (extras.licence) views.push(licencePage(plan, extras.licence, course.sources?.licence?.text ?? ''));
  return views;
}

function pageData(plan: SitePlan, { route, data }: PageView, search: PageData['search']): PageData {
  const { flashcards, licence } = plan.extras;
  const root = rootFrom(route);

  const linkTo = (step: Route & Step): StepLink => {
    const { key, title, questions } = step;
    return { key, title, questions, href: hrefTo(step, route) };
  };

  return {
    courseId: plan.course.id,
    root,
    labels: plan.labels.app,
    steps: plan.steps.map(linkTo),
    current: route.key,
    review: flashcards && linkTo(flashcards),
    licence: licence && hrefTo(licence, route),
    search: { engine: root + search.engine, documents: root + search.documents },
    ...data,
  };
}
