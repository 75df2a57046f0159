import type { PathSide } from '../../model/path';

export type ColourScheme = 'light' | 'dark';

/**
 * Suction is blue and pressure is red, a pair that colour-blind eyes tell apart (the light scale is Cynthia Brewer's
 * RdBu). Ambient pressure stays close to the page's own colour, so that only waves stand out.
 */
const DIVERGING: Record<ColourScheme, string[]> = {
  light: ['#08458a', '#2f7ebc', '#92c5de', '#f4f4f2', '#f4a582', '#d6543f', '#96101f'],
  dark: ['#a5e3ff', '#3f9fe8', '#26588f', '#252c36', '#93392e', '#ee6a3c', '#ffd08a'],
};

export const SIDE_COLOURS: Record<ColourScheme, Record<PathSide, string>> = {
  light: { intake: '#007984', exhaust: '#b85300', rig: '#3d4a59' },
  dark: { intake: '#3bc9db', exhaust: '#ffa14a', rig: '#d0d8e2' },
};

/** A two-stroke's fresh charge, and the transfer ports that bring it. */
export const FRESH_COLOUR: Record<ColourScheme, string> = { light: '#2a7f2e', dark: '#69db7c' };

export const WAVE_COLOURS: Record<ColourScheme, { right: string; left: string }> = {
  light: { right: '#c2258f', left: '#4257d8' },
  dark: { right: '#f783c8', left: '#91a7ff' },
};

/** For lines that are neither intake nor exhaust, after Okabe and Ito. */
export const SERIES_COLOURS: Record<ColourScheme, string[]> = {
  light: ['#0072b2', '#d55e00', '#009e73', '#b8569a', '#a67c00', '#555b63'],
  dark: ['#56b4e9', '#f59a4a', '#38d9a9', '#e599c7', '#f0e442', '#c1c6cc'],
};

export const INK: Record<ColourScheme, { text: string; muted: string; grid: string; paper: string }> = {
  light: { text: '#1f242b', muted: '#59616b', grid: '#e4e7eb', paper: '#ffffff' },
  dark: { text: '#e9ecef', muted: '#a0abba', grid: '#2b343f', paper: '#181e26' },
};

/** The same scale as evenly spaced CSS colours, for a gradient or a Plotly colour scale. */
export function divergingStops(scheme: ColourScheme): string[] {
  return DIVERGING[scheme];
}
