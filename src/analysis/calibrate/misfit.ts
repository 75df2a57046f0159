/** What the lab misses at one speed it also misses at nearby ones, over about this share of the speed. Assumed. */
const MISFIT_REACH = 0.1;

/** The correlation of the misfit at two speeds. It is Matérn's of order 3/2, which allows a sharp bump. */
export function sharedMisfit(firstRpm: number, secondRpm: number): number {
  const distance = (Math.sqrt(3) * Math.abs(Math.log(firstRpm) - Math.log(secondRpm))) / MISFIT_REACH;
  return (1 + distance) * Math.exp(-distance);
}
