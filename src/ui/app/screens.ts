import { lazy, type ComponentType } from 'react';
import { LEARN_SCREEN, useScreen } from '../../state/page/screen';

export interface Screen {
  id: string;
  label: string;
  Component: ComponentType;
}

/** The page's screens, in the order of their tabs. Each loads when first shown. */
export const SCREENS: Screen[] = [
  { id: 'lab', label: 'Lab', Component: lazy(async () => ({ default: (await import('../lab/LabScreen')).LabScreen })) },
  {
    id: 'tune',
    label: 'Tune',
    Component: lazy(async () => ({ default: (await import('../tune/TuneScreen')).TuneScreen })),
  },
  {
    id: 'build',
    label: 'Build',
    Component: lazy(async () => ({ default: (await import('../build/BuildScreen')).BuildScreen })),
  },
  {
    id: LEARN_SCREEN,
    label: 'Learn',
    Component: lazy(async () => ({ default: (await import('../learn/LearnScreen')).LearnScreen })),
  },
  {
    id: 'verify',
    label: 'Verify',
    Component: lazy(async () => ({ default: (await import('../verify/VerifyScreen')).VerifyScreen })),
  },
];

export function useCurrentScreen(): Screen {
  const id = useScreen((state) => state.screen);
  return SCREENS.find((screen) => screen.id === id) ?? SCREENS[0];
}
