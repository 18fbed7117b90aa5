import type { Language } from '../language.js';
import { en } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ja } from './ja.js';
import { ptBR } from './pt-br.js';

export type ReportWording = typeof en.wording;
export type MessageName = keyof typeof en.messages;

/** The wording of the checker's reports, and the message of each finding. */
export const REPORT_STRINGS: Record<Language, typeof en> = { en, 'pt-BR': ptBR, es, fr, ja };
