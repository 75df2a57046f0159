import { useComputedColorScheme } from '@mantine/core';
import type { ColourScheme } from './palette';

export function useColourScheme(): ColourScheme {
  return useComputedColorScheme('light', { getInitialValueInEffect: false });
}
