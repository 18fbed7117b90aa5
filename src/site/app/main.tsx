import { ID, type PageData } from '../shared/page-data.js';
import { setUpCode } from './code-blocks.js';
import { Flashcards } from './flashcards.js';
import { setUpNavigation } from './navigation.js';
import { Quiz } from './quiz/quiz.js';
import { setUpSearch } from './search.js';
import { showProgress, showView } from './show-progress.js';
import { setUpSourcePanel } from './source-panel.js';
import { StudyLog } from './study-log.js';
import { setUpTheme } from './theme.js';
import { setUpTooltips } from './tooltips.js';

async function start(data: PageData): Promise<void> {
  setUpNavigation();
  setUpCode(data.labels);
  setUpTooltips();
  setUpSourcePanel(data);
  setUpSearch(data);

  const log = new StudyLog(data.courseId);
  log.watch(() => showProgress(data, log));
  addEventListener('pageshow', (event) => event.persisted && log.load());
  await log.load();

  if (data.quiz) showView('quiz', <Quiz data={data} quiz={data.quiz} log={log} />);
  if (data.decks) showView('flashcards', <Flashcards decks={data.decks} labels={data.labels} log={log} />);
  document.documentElement.classList.add('ready');
}

setUpTheme();

// The landing page of several courses has no data.
const json = document.getElementById(ID.data)?.textContent;
if (json) void start(JSON.parse(json));
else document.documentElement.classList.add('ready');
