import type { Language } from '../language.js';
import { en, type WriterStrings } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ja } from './ja.js';
import { ptBR } from './pt-br.js';

export const WRITER_STRINGS: Record<Language, WriterStrings> = { en, 'pt-BR': ptBR, es, fr, ja };
