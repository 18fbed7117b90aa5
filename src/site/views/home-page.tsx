import type { VNode } from 'preact';
import { fillCount } from '../../base/strings/site/fill-count.js';
import { LAYOUT } from '../../course/layout.js';
import { deriveProgress } from '../../learner/progress.js';
import { hrefTo, type LessonRoute, type Route, type SitePlan } from '../plan-site.js';
import { Icon, type IconName } from '../shared/icon.js';
import { NextStep } from '../shared/progress-views.js';
import { EmptyState } from './empty-state.js';
import { DoneMark, lessonGroups } from './outline.js';
import type { PageView } from './page-view.js';
import { readingTime } from './reading-page.js';

export function homePage(plan: SitePlan): PageView {
  const { course, labels } = plan;

  return {
    route: plan.home,
    heading: course.title,
    eyebrow: labels.course,
    body: (data) => (
      <>
        {course.summary && (
          <p class="lead" lang={course.language}>
            {course.summary}
          </p>
        )}
        <div data-view="next-step">
          <NextStep data={data} progress={deriveProgress([])} />
        </div>
        {plan.lessons.length === 0 && <EmptyState label={labels.noLessons} file={`${LAYOUT.lessons}/`} />}
        {lessonGroups(plan).map(([heading, lessons]) => (
          <Lessons key={heading} plan={plan} heading={heading} lessons={lessons} />
        ))}
        <Tiles plan={plan} />
      </>
    ),
  };
}

function Lessons({ plan, heading, lessons }: { plan: SitePlan; heading: string; lessons: LessonRoute[] }): VNode {
  return (
    <>
      <h2 class="list-heading">{heading}</h2>
      <ul class="rows">
        {lessons.map((lesson) => (
          <li key={lesson.key}>
            <a href={hrefTo(lesson, plan.home)} data-key={lesson.key}>
              <span class="row-number">{lesson.number}</span>
              <span class="row-title">{lesson.title}</span>
              <DoneMark label={plan.labels.app.finished} />
              <span class="row-note">{readingTime(lesson.page, plan)}</span>
            </a>
          </li>
        ))}
      </ul>
    </>
  );
}

function Tiles({ plan }: { plan: SitePlan }): VNode | null {
  const { course, labels, extras } = plan;
  const questions = course.quizzes.flatMap((quiz) => quiz.questions).length;

  const tiles: [route: Route | undefined, icon: IconName, note: string][] = [
    [extras.quizzes, 'quiz', fillCount(labels.app.questionCount, questions)],
    [extras.flashcards, 'cards', fillCount(labels.cardCount, plan.cards.length)],
    [extras.glossary, 'book', fillCount(labels.termCount, course.glossary?.terms.length ?? 0)],
    [extras.podcast, 'sound', course.podcast?.audioFile ? labels.audio : labels.script],
  ];
  if (!tiles.some(([route]) => route)) return null;

  return (
    <ul class="tiles">
      {tiles.map(
        ([route, icon, note]) =>
          route && (
            <li key={route.key}>
              <a href={hrefTo(route, plan.home)}>
                <Icon name={icon} />
                <strong>{route.title}</strong>
                <span>{note}</span>
              </a>
            </li>
          ),
      )}
    </ul>
  );
}
