import { create } from 'zustand';
import type { Measure } from '../../analysis/figures';
import type { TraceName } from '../../analysis/sweep/point';

/** What the Tune screen shows. It outlasts a visit to the Lab. */
export interface TuneView {
  tab: string;
  /** Without one, or with one that the model lacks, the map takes the runner's. */
  mapKnob?: string;
  mapMeasure: Measure;
  showRules: boolean;
  trace: TraceName;
}

export const useTuneView = create<TuneView>(() => ({
  tab: 'map',
  mapMeasure: 'volumetricEfficiency',
  showRules: true,
  trace: 'intakePort',
}));
