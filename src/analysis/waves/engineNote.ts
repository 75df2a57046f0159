/**
 * The sound of an engine's mouths. A mouth much smaller than the wavelength is a monopole: at distance r it gives the
 * pressure (dṁ/dt) / 4πr [Rayleigh 1896]. The flow repeats each cycle, so the sound is a sum of the cycle's harmonics.
 */

/** Pa at one metre. Index k is the harmonic with k periods a cycle. */
export interface Harmonics {
  cosines: Float32Array;
  sines: Float32Array;
}

/** Hz. Above the top, the waves in a pipe are no longer plane and the grid no longer carries them. */
export const BAND = { low: 20, high: 5000 };
/** Of full scale. */
export const LOUDEST = 0.5;
/** Pa at one metre. Louder sounds than this gain little more level. */
const KNEE = 100;

/** Falls smoothly at both ends, and to nothing at the last harmonic that the samples hold. */
function passBand(frequency: number, highest: number): number {
  const top = Math.min(BAND.high, highest);
  const fade = Math.max(0, Math.min(1, (2 * frequency) / top - 1));
  return Math.cos(0.5 * Math.PI * fade) ** 2 / Math.sqrt(1 + (BAND.low / frequency) ** 4);
}

function unitCircle(count: number): Harmonics {
  const around = (wave: (angle: number) => number): Float32Array =>
    Float32Array.from({ length: count }, (_, k) => wave((2 * Math.PI * k) / count));
  return { cosines: around(Math.cos), sines: around(Math.sin) };
}

/** Each flow is in kg/s, evenly spaced over a cycle of `seconds` with both ends included. */
export function radiatedSound(flows: ArrayLike<number>[], seconds: number): Harmonics {
  const count = flows[0].length - 1;
  const total = (k: number): number => flows.reduce((sum, flow) => sum + flow[k], 0);
  // An unsettled cycle ends elsewhere than it began, and the jump would buzz.
  const drift = (total(count) - total(0)) / count;
  const samples = Float64Array.from({ length: count }, (_, k) => total(k) - drift * k);
  const circle = unitCircle(count);
  const size = Math.max(2, Math.min(count >> 1, Math.ceil(BAND.high * seconds)));
  const sound = { cosines: new Float32Array(size), sines: new Float32Array(size) };
  for (let harmonic = 1; harmonic < size; harmonic++) {
    let [cosine, sine] = [0, 0];
    for (let k = 0; k < count; k++) {
      cosine += samples[k] * circle.cosines[(harmonic * k) % count];
      sine += samples[k] * circle.sines[(harmonic * k) % count];
    }
    const frequency = harmonic / seconds;
    // 2/count for the series, 2πf for the derivative, 1/4π for the monopole.
    const scale = (frequency / count) * passBand(frequency, count / (2 * seconds));
    sound.cosines[harmonic] = scale * sine;
    sound.sines[harmonic] = -scale * cosine;
  }
  return sound;
}

/** The largest pressure, looked for at four points to the shortest period. */
function peakOf({ cosines, sines }: Harmonics): number {
  const count = 4 * cosines.length;
  const circle = unitCircle(count);
  let peak = 0;
  for (let k = 0; k < count; k++) {
    let pressure = 0;
    for (let harmonic = 1; harmonic < cosines.length; harmonic++) {
      const place = (harmonic * k) % count;
      pressure += cosines[harmonic] * circle.cosines[place] + sines[harmonic] * circle.sines[place];
    }
    peak = Math.max(peak, Math.abs(pressure));
  }
  return peak;
}

/** In shares of full scale. A louder engine stays louder, but none passes `LOUDEST`. */
export function atSafeLevel(sound: Harmonics): Harmonics {
  const peak = peakOf(sound);
  const gain = LOUDEST / Math.sqrt(peak * (peak + KNEE));
  const scaled = (values: Float32Array): Float32Array => values.map((value) => (peak > 0 ? gain * value : 0));
  return { cosines: scaled(sound.cosines), sines: scaled(sound.sines) };
}
