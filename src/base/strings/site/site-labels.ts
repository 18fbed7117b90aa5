import { COURSE_LABELS } from '../course-labels.js';
import type { Language } from '../language.js';
import { en } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ja } from './ja.js';
import { ptBR } from './pt-br.js';

export type AppLabels = typeof en.app;
export type SiteLabels = (typeof COURSE_LABELS)['en'] & typeof en.page & { app: AppLabels };

const BY_LANGUAGE: Record<Language, typeof en> = { en, 'pt-BR': ptBR, es, fr, ja };

export function siteLabels(language: Language): SiteLabels {
  const { page, app } = BY_LANGUAGE[language];
  return { ...COURSE_LABELS[language], ...page, app };
}
