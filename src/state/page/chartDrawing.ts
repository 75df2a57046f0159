import { create } from 'zustand';

/** Whether any chart is waiting to be drawn, so that background work can leave it a core. */
export const useChartDrawing = create<{ isBusy: boolean }>(() => ({ isBusy: false }));
