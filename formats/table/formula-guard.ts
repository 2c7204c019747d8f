/** What a spreadsheet would run as a formula, and what would pass for such text once guarded. */
const NEEDS_GUARD = /^'*[=+\-@\t\r]/;

/** Keeps text from being run when a spreadsheet opens a CSV file. */
export function guard(text: string): string {
  return NEEDS_GUARD.test(text) ? `'${text}` : text;
}

/** Undoes `guard`, and the ="007" with which other programs keep text as text. */
export function unguard(text: string): string {
  if (text.startsWith("'") && NEEDS_GUARD.test(text)) return text.slice(1);
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}
