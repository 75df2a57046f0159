import type { Cylinder } from '../../solver/engine/cylinder';

/** Only a two-stroke has these. The last three need combustion, which alone tells old gas from new. */
export interface ScavengingFigures {
  /** Fresh charge through the transfer ports, over the ambient air that fills swept and clearance volume. */
  scavengeRatio?: number;
  /** The same, over the air that fills the swept volume. */
  deliveryRatio?: number;
  /** The share of that charge which is still in the cylinder when the ports have shut. */
  trappingEfficiency?: number;
  /** The fresh share of the trapped gas. */
  scavengingEfficiency?: number;
  /** Fresh charge pushed back in from the exhaust, on the scale of the delivery ratio. */
  freshReturned?: number;
}

const NAMES = [
  'deliveryRatio',
  'scavengeRatio',
  'trappingEfficiency',
  'scavengingEfficiency',
  'freshReturned',
] as const;

export function scavengingFigures({ tally, sliderCrank, combustion }: Cylinder, density: number): ScavengingFigures {
  const { sweptVolume, clearanceVolume } = sliderCrank;
  const { freshDelivered, freshLost } = tally;
  return {
    scavengeRatio: freshDelivered / (density * (sweptVolume + clearanceVolume)),
    deliveryRatio: freshDelivered / (density * sweptVolume),
    ...(combustion && {
      trappingEfficiency: freshDelivered > 0 ? 1 - freshLost / freshDelivered : 0,
      scavengingEfficiency: 1 - tally.residualFraction,
      freshReturned: tally.freshReturned / (density * sweptVolume),
    }),
  };
}

export function meanScavenging(cylinders: ScavengingFigures[]): ScavengingFigures {
  const names = NAMES.filter((name) => cylinders[0][name] !== undefined);
  return Object.fromEntries(
    names.map((name) => [name, cylinders.reduce((sum, figures) => sum + (figures[name] ?? 0), 0) / cylinders.length]),
  );
}
