import type { Component } from 'svelte';

/** One choice of a Select, a Segmented or a Tabs. */
export interface Option<Value> {
  value: Value;
  label: string;
  hint?: string;
  icon?: Component<{ size?: string | number }>;
  disabled?: boolean;
}
