import { COURSE_LABELS } from '../../base/strings/course-labels.js';
import type { QuestionKind } from '../../course/items.js';

export type SectionName = 'questions' | 'answerKey' | 'productionNotes' | 'script';

// Genie Learning's courses were written by a model, which translated each label in its own way.
const SECTION_VARIANTS: Record<SectionName, string> = {
  questions: 'questões|cuestiones|質問|設問|問題集',
  answerKey: `answers|solutions|respostas|gabarito comentado|chave de respostas|clave de respuestas|soluciones|
    solucionario|respuestas correctas|hoja de respuestas|réponses|correction|corrigés|clé de réponses|
    clé des réponses|clé de correction|回答|答え|正解|解答集|解答と解説|解答・解説|解答キー|回答キー|解答例`,
  productionNotes: 'notes|notas|notes de réalisation|制作ノート|プロダクションノート|制作上の注意',
  script: 'guión|libreto|scénario|transcript|スクリプト|脚本|原稿',
};

const KIND_VARIANTS: Record<QuestionKind, string> = {
  choice: `escolha múltipla|elección múltiple|selección múltiple|opciones múltiples|choix multiples|qcm|
    question à choix multiple|question à choix multiples|選択式|選択式問題|多肢選択|多肢選択式|多肢選択問題|四択|択一`,
  select: 'select all that apply',
  short: 'resposta breve|respuesta breve|réponse brève|記述|記述式|短答|短答式|短答問題|短い回答|短文回答',
  trace: `rastreamento de fluxo|rastreamento do fluxo|rastreie o fluxo|rastrear o fluxo|siga o fluxo|traza el flujo|
    trazar el flujo|rastrea el flujo|rastrear el flujo|rastreo de flujo|seguimiento de flujo|seguimiento del flujo|
    seguir el flujo|tracer le flux|tracez le flux|suivre le flux|suivi du flux|suivi de flux|traçage du flux|
    フロー追跡|フローを追跡|フローを追う|フローをたどる|フロートレース|流れを追う|処理の流れ`,
  gap: 'fill in the gap|fill in the blank|穴埋め問題',
  lines: 'put the lines in order',
};

const SECTIONS = indexLabels(SECTION_VARIANTS);
const KINDS = indexLabels(KIND_VARIANTS);

/** Which part of a quiz or a podcast script a heading opens, in any language. */
export function sectionNamed(heading: string): SectionName | undefined {
  return SECTIONS.get(foldLabel(heading));
}

/** The kind of question that a label announces, in any language. */
export function kindLabelled(label: string): QuestionKind | undefined {
  return KINDS.get(foldLabel(label));
}

/** Leaves a label's letters alone: no case, accents, punctuation, numbering or remark in brackets. */
export function foldLabel(label: string): string {
  const plain = label.normalize('NFKD').toLowerCase();
  return plain.replace(/\([^()]*\)/g, '').replace(/\P{L}/gu, '');
}

function indexLabels<Name extends SectionName | QuestionKind>(variants: Record<Name, string>): Map<string, Name> {
  const index = new Map<string, Name>();

  for (const name of Object.keys(variants) as Name[]) {
    const ours = Object.values(COURSE_LABELS).map((labels) => labels[name]);
    for (const label of [...variants[name].split('|'), ...ours]) index.set(foldLabel(label), name);
  }
  return index;
}
