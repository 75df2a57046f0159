import { create } from 'zustand';
import type { UnitSystem } from '../../model/units';
import { storageSlot } from './storage';

interface Settings {
  units: UnitSystem;
}

interface SettingsStore extends Settings {
  setUnits(units: UnitSystem): void;
}

export const useSettings = create<SettingsStore>((set) => ({
  units: 'metric',
  setUnits: (units: UnitSystem): void => set({ units }),
}));

function restoreSettings(data: unknown): Settings | undefined {
  const { units } = data as Partial<Settings>;
  return units === 'metric' || units === 'us' ? { units } : undefined;
}

/** Loads the stored settings, and stores them from now on. */
export function keepSettings(): void {
  const slot = storageSlot({ area: 'localStorage', name: 'settings', version: 1, restore: restoreSettings });
  useSettings.setState(slot.read() ?? {});
  useSettings.subscribe(({ units }) => slot.write({ units }));
}
