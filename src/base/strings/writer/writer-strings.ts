import type { Language } from '../language.js';
import { en, type WriterStrings } from './en.js';

export const WRITER_STRINGS: Record<Language, WriterStrings> = { en, 'pt-BR': en, es: en, fr: en, ja: en };
