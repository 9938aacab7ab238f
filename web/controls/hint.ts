/** Attributes that read a control's one-line explanation out to a screen reader. */
export function described(hint: string | undefined): Record<string, string | undefined> {
  return { 'aria-description': hint };
}
