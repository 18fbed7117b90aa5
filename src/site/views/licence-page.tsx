import { fill } from '../../base/strings/fill.js';
import type { Route, SitePlan } from '../plan-site.js';
import type { PageView } from './page-view.js';

export function licencePage({ course, labels }: SitePlan, route: Route, text: string): PageView {
  return {
    route,
    body: () => (
      <>
        <p class="lead">{fill(labels.licenceIntro, { name: course.origin?.name ?? course.title })}</p>
        <pre class="licence">{text}</pre>
      </>
    ),
  };
}
