import { create } from 'zustand';
import type { Measure } from '../../analysis/figures';
import type { TraceName } from '../../analysis/sweep/point';
import type { SpeedRange } from '../../analysis/sweep/speedRange';

/** What the Tune screen shows. It outlasts a visit to the Lab. */
export interface TuneView {
  tab: string;
  /** Without one, or with one that the model lacks, the map takes the runner's. */
  mapKnob?: string;
  mapMeasure: Measure;
  mapView: 'value' | 'gain';
  showRules: boolean;
  /** The speeds that Compare and the report take means over. Without one, the whole curve. */
  band?: SpeedRange;
  trace: TraceName;
}

export const useTuneView = create<TuneView>(() => ({
  tab: 'map',
  mapMeasure: 'volumetricEfficiency',
  mapView: 'value',
  showRules: true,
  trace: 'intakePort',
}));
