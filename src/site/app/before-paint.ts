// The only script that blocks rendering, so that a page never flashes in the wrong theme or its no-script form.
import { applyTheme } from './theme.js';

document.documentElement.classList.add('js');
applyTheme();
