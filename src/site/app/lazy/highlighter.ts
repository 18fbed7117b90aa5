import { createLineHighlighter } from '../../../markdown/highlight-lines.js';
import { provide } from '../load-script.js';

provide(createLineHighlighter);
