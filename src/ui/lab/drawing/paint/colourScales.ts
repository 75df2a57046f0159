import type { ColourBy } from '../../labView';
import { divergingStops, type ColourScheme } from '../../../charts/palette';

/** Cold and fresh gas stay close to the page's own colour, as gas at ambient pressure does. */
const SEQUENTIAL: Record<Exclude<ColourBy, 'pressure'>, Record<ColourScheme, string[]>> = {
  temperature: {
    light: ['#f1f5f9', '#fde9a0', '#fbab45', '#e4552f', '#a31553', '#4a0d5c'],
    dark: ['#262a36', '#5a2470', '#b13563', '#ee6a2c', '#fbb838', '#fdf6b8'],
  },
  burntFraction: {
    light: ['#d7f2f0', '#bccbba', '#a59a7f', '#85694c'],
    dark: ['#14545e', '#456a66', '#7d7a66', '#b3956a'],
  },
};

/** Evenly spaced, from the lowest value to the highest. */
export function scaleStops(colourBy: ColourBy, scheme: ColourScheme): string[] {
  return colourBy === 'pressure' ? divergingStops(scheme) : SEQUENTIAL[colourBy][scheme];
}

const SHADES = 128;

/** Gives the colour at a level from 0 to 1, from a table: a frame asks for hundreds. */
export function colourTable(stops: string[]): (level: number) => string {
  const channel = (stop: number, index: number): number =>
    parseInt(stops[stop].slice(1 + 2 * index, 3 + 2 * index), 16);
  const table = Array.from({ length: SHADES + 1 }, (_, shade) => {
    const place = (shade / SHADES) * (stops.length - 1);
    const stop = Math.min(stops.length - 2, Math.floor(place));
    const mixed = [0, 1, 2].map((index) =>
      Math.round(channel(stop, index) + (channel(stop + 1, index) - channel(stop, index)) * (place - stop)),
    );
    return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
  });
  return (level) => table[level > 0 ? Math.round(Math.min(1, level) * SHADES) : 0];
}

export type Bounds = [low: number, high: number];

/** Widens the bounds in round steps to hold the temperatures, and returns the same bounds if they already do. */
export function widened(bounds: Bounds, temperatures: Float32Array): Bounds {
  let [low, high] = bounds;
  for (const temperature of temperatures) {
    if (temperature < low) low = temperature;
    if (temperature > high) high = temperature;
  }
  if (low === bounds[0] && high === bounds[1]) return bounds;
  const step = high - low > 200 ? 50 : 10;
  const celsius = (kelvin: number, round: (value: number) => number): number =>
    273.15 + step * round((kelvin - 273.15) / step);
  return [low < bounds[0] ? celsius(low, Math.floor) : low, high > bounds[1] ? celsius(high, Math.ceil) : high];
}
