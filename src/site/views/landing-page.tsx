import type { VNode } from 'preact';
import { matchLanguage } from '../../base/strings/language.js';
import { fillCount } from '../../base/strings/site/fill-count.js';
import { siteLabels } from '../../base/strings/site/site-labels.js';
import type { Course } from '../../course/course.js';
import type { SiteFiles } from '../site-files.js';
import { Document } from './document.js';

/** Lists several courses, by the subfolder that holds each. It speaks their language if they share one. */
export function LandingPage({ courses, files }: { courses: Map<string, Course>; files: SiteFiles }): VNode {
  const [first, ...others] = new Set([...courses.values()].map((course) => matchLanguage(course.language)));
  const language = (others.length === 0 && first) || 'en';
  const labels = siteLabels(language);

  return (
    <Document title={labels.courses} language={language} root="" files={files}>
      <body>
        <main class="landing">
          <h1>{labels.courses}</h1>
          <ul class="tiles">
            {[...courses].map(([folder, course]) => (
              <li key={folder}>
                <a href={`${encodeURI(folder)}/index.html`}>
                  <strong lang={course.language}>{course.title}</strong>
                  {course.summary && <p lang={course.language}>{course.summary}</p>}
                  <span>
                    {fillCount(labels.lessonCount, course.modules.flatMap((module) => module.lessons).length)}
                  </span>
                </a>
              </li>
            ))}
          </ul>
        </main>
      </body>
    </Document>
  );
}
