/** Where things lie in a generated course's folder. */
export const LAYOUT = {
  overview: '00-overview.md',
  tutorial: '10-tutorial.md',
  glossary: '20-glossary.md',
  lessons: '30-modules',
  quizzes: '40-quizzes',
  generalQuiz: '40-quizzes/00-general-quiz.md',
  validation: '90-validation.md',
  remediation: '91-remediation.md',
  podcastScript: '99-podcast/script.md',
  podcastMetadata: '99-podcast/metadata.json',
} as const;
