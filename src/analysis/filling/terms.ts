/** The terms of the filling budget, in the order in which the air meets them. */

export const FILLING_TERMS = {
  supply: { label: 'Supply', meaning: 'Mean pressure lost or gained before the runner' },
  heating: { label: 'Heating', meaning: 'Hot walls warm the charge, which thins it' },
  fuel: { label: 'Fuel', meaning: 'The room that the vapour takes, less its cooling' },
  ram: { label: 'Ram', meaning: 'What the intake’s waves add, chiefly as the valve closes' },
  valves: { label: 'Valves', meaning: 'Their throttling, and the backflow of a late closing' },
  overlap: {
    label: 'Overlap',
    meaning: 'All that the exhaust does: burnt gas left or cleared, and charge blown through',
  },
} as const;

export type FillingTerm = keyof typeof FILLING_TERMS;
export const FILLING_NAMES = Object.keys(FILLING_TERMS) as FillingTerm[];

/** One plus the sum of these is the volumetric efficiency. */
export type Filling = Record<FillingTerm, number>;
