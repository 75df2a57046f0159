import { create } from 'zustand';

/** The narrowest window, in CSS pixels, in which the Lab has its three columns. */
const FULL_LAYOUT_WIDTH = 1000;
/** What the window's width becomes to the enlarged page, within the limits on scale. */
const PRESENTED_WIDTH = 1040;
const SCALES = { least: 1.1, most: 2.5 };
const PRESENTED_LINE_WEIGHT = 1.4;

interface Presentation {
  isOn: boolean;
  /** By how much the page is enlarged. */
  scale: number;
  /** By how much lines are thickened, on top of that. */
  lineWeight: number;
  /** Which half of the Lab the enlarged page shows. */
  view: 'drawing' | 'charts';
}

export const usePresentation = create<Presentation>(() => ({ isOn: false, scale: 1, lineWeight: 1, view: 'drawing' }));

function fitWindow(): void {
  const scale = Math.min(SCALES.most, Math.max(SCALES.least, innerWidth / PRESENTED_WIDTH));
  usePresentation.setState({ scale: innerWidth < FULL_LAYOUT_WIDTH ? 1 : scale });
}

export function setPresenting(isOn: boolean): void {
  if (isOn) {
    usePresentation.setState({ isOn, lineWeight: PRESENTED_LINE_WEIGHT });
    fitWindow();
    addEventListener('resize', fitWindow);
  } else {
    removeEventListener('resize', fitWindow);
    usePresentation.setState(usePresentation.getInitialState());
  }
}
