/** Light or dark: the system's choice, until the reader makes one. */
import { one, remembered } from './dom.ts';

const themeButton = one('#theme');

function setTheme(theme: string | undefined): void {
  if (theme) document.documentElement.dataset.theme = theme;
  themeButton.ariaPressed = String(theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches);
}

document.documentElement.classList.add('live');
setTheme(remembered('theme'));
themeButton.addEventListener('click', () => {
  setTheme(remembered('theme', themeButton.ariaPressed === 'true' ? 'light' : 'dark'));
});
