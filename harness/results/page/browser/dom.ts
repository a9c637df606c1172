/** This folder runs in the browser. */

export function all<T extends Element = HTMLElement>(selector: string, within: ParentNode = document): T[] {
  return [...within.querySelectorAll<T>(selector)];
}

/** For an element that the page always has. */
export function one<T extends Element = HTMLElement>(selector: string, within: ParentNode = document): T {
  return within.querySelector(selector) as T;
}

/** Setting an attribute to what it is already costs a large page a layout. */
export function show(element: HTMLElement, shown: boolean): void {
  if (element.hidden === shown) element.hidden = !shown;
}

export function searchTerms(query: string): string[] {
  return query.toLowerCase().split(/\s+/).filter(Boolean);
}

export function focusOnSlash(input: HTMLInputElement): void {
  addEventListener('keydown', (event) => {
    const isTyping = (event.target as Element).matches('input:is([type=text], [type=search])');
    if (event.key !== '/' || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
}

/** What a reader chose, kept for the next visit where the browser allows that. */
export function remembered(key: string, value?: string): string | undefined {
  try {
    if (value !== undefined) localStorage.setItem(`plumbline ${key}`, value);
    return localStorage.getItem(`plumbline ${key}`) ?? undefined;
  } catch {
    return value;
  }
}
