import type { Podcast } from '../../course/course.js';
import { parseJson } from '../read-record.js';
import { sectionNamed } from './labels.js';
import { joinLines, type Line, markLines, takeTitle } from './lines.js';

interface WrittenScript extends Pick<Podcast, 'notes' | 'turns'> {
  title?: string;
}

const SPEAKER = '(?:host|apresentadora?|anfitri\\p{L}{1,4}|presentadora?|locutora?|animat\\p{L}{3,4}|hôte|ホスト|司会)';
const TURN = new RegExp(`^\\s*\\*\\*${SPEAKER} ?([AB])(?: ?[:：] ?\\*\\*|\\*\\* ?[:：])(.*)$`, 'iu');

export function parseScript(markdown: string): WrittenScript {
  const { title, body } = takeTitle(markLines(markdown));
  const hasScriptHeading = body.some((line) => line.heading && sectionNamed(line.heading.text) === 'script');
  const notes: Line[] = [];
  const turns: Podcast['turns'] = [];
  let isInNotes = false;
  let openTurn: Podcast['turns'][number] | undefined;

  for (const line of body) {
    if (line.heading && line.heading.level <= 2) {
      isInNotes = sectionNamed(line.heading.text) === 'productionNotes';
      openTurn = undefined;
      continue;
    }

    // The notes often introduce each host in the shape of a turn.
    const canBeTurn = !line.isCode && !(isInNotes && hasScriptHeading);
    const [, speaker, text = ''] = (canBeTurn && TURN.exec(line.text)) || [];

    if (speaker) {
      openTurn = { speaker: speaker.toUpperCase() === 'A' ? 'A' : 'B', text: text.trim() };
      turns.push(openTurn);
      isInNotes = false;
    } else if (isInNotes) {
      notes.push(line);
    } else if (openTurn && !line.isCode && !line.heading && joinLines([line]) !== '') {
      openTurn.text = `${openTurn.text} ${line.text.trim()}`.trim();
    } else {
      openTurn = undefined;
    }
  }
  return { title, notes: joinLines(notes), turns };
}

/** The fields of `metadata.json`. A course can be read without them, so a damaged file gives none. */
export function parseMetadata(text: string | undefined): Record<string, unknown> {
  const json = parseJson(text ?? '{}');
  return 'value' in json && typeof json.value === 'object' ? { ...json.value } : {};
}
