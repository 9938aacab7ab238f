// A scene's `view.tab` names a section, as links always have. Each section lies under one tab.

export const TABS = [
  {
    value: 'branches',
    label: 'Branches',
    hint: 'Each node’s accuracy, α and ‖W‖.',
    sections: ['nodes'],
  },
  {
    value: 'rows',
    label: 'Rows',
    hint: 'What each model says of a row, and why.',
    sections: ['rows', 'point'],
  },
  {
    value: 'scores',
    label: 'Scores',
    hint: 'Paired differences, further measures and confusions.',
    sections: ['metrics', 'confusion', 'learning', 'regions'],
  },
  {
    value: 'training',
    label: 'Training',
    hint: 'Playback, the duality gap, and what Tune tried.',
    sections: ['convergence', 'lambda', 'norms'],
  },
] as const;

export type Tab = (typeof TABS)[number]['value'];

export function tabOf(section: string): Tab {
  return (TABS.find(({ sections }) => sections.some((own) => own === section)) ?? TABS[0]).value;
}
