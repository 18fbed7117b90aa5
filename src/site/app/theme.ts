const KEY = 'groundschool:theme';
const system = matchMedia('(prefers-color-scheme: dark)');

/** Holds the choice for this page when storage is blocked. */
let unsaved: string | null = null;

/** Applies the learner's choice, or else the system's. */
export function applyTheme(): void {
  const theme = chosenTheme() ?? systemTheme();
  document.documentElement.dataset.theme = theme;
  document.querySelector('.theme-button')?.setAttribute('aria-pressed', String(theme === 'dark'));
}

export function setUpTheme(): void {
  applyTheme();
  system.addEventListener('change', applyTheme);
  addEventListener('storage', applyTheme);

  document.querySelector('.theme-button')?.addEventListener('click', () => {
    const theme = document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark';
    try {
      localStorage.setItem(KEY, theme);
    } catch {
      unsaved = theme;
    }
    applyTheme();
  });
}

function systemTheme(): string {
  return system.matches ? 'dark' : 'light';
}

function chosenTheme(): string | null {
  try {
    return unsaved ?? localStorage.getItem(KEY);
  } catch {
    return null;
  }
}
