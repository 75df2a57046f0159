import { create } from 'zustand';
import type { UnitSystem } from '../../model/units';
import { storageSlot } from './storage';

interface Settings {
  units: UnitSystem;
}

interface SettingsStore extends Settings {
  /** The user's own choice, which is stored. `units` are those on show, and may be a link's. */
  preferredUnits: UnitSystem;
  setUnits(units: UnitSystem): void;
}

export const useSettings = create<SettingsStore>((set) => ({
  units: 'metric',
  preferredUnits: 'metric',
  setUnits: (units: UnitSystem): void => set({ units, preferredUnits: units }),
}));

/** Shows the units that a link names, or else the user's own. */
export function borrowUnits(units: unknown): void {
  useSettings.setState(({ preferredUnits }) => restoreSettings({ units }) ?? { units: preferredUnits });
}

function restoreSettings(data: unknown): Settings | undefined {
  const { units } = data as Partial<Settings>;
  return units === 'metric' || units === 'us' ? { units } : undefined;
}

/** Loads the stored settings, and stores them from now on. */
export function keepSettings(): void {
  const slot = storageSlot({ area: 'localStorage', name: 'settings', version: 1, restore: restoreSettings });
  const stored = slot.read();
  if (stored) useSettings.getState().setUnits(stored.units);
  useSettings.subscribe(
    ({ preferredUnits: units }, before) => units !== before.preferredUnits && slot.write({ units }),
  );
}
