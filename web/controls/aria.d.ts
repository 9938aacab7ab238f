import 'svelte/elements';

declare module 'svelte/elements' {
  // ARIA 1.3, which Svelte's own types do not list yet.
  interface AriaAttributes {
    'aria-description'?: string | undefined;
  }
}
