import type { PipeSpec } from '../../model/types';
import type { Fractions, ScalarName } from '../gas/scalars';
import * as Layout from '../kernel/layout';

export interface Pipe {
  id: string;
  spec: PipeSpec;
  /** Its first and last cell in the mesh. Its faces run from `first` to `last + 1`. */
  first: number;
  last: number;
  cells: number;
  /** Where its `from` end is now, and how long it is now. Only a piston changes these. */
  origin: number;
  length: number;
  /** In a rig: the kilograms that have come in by its `from` end, which tell where each bit of gas started. */
  entered: number;
  /** Cell centres, from where the `from` end started. */
  x: Float64Array;
}

/** Mass, momentum and total energy: per unit volume in cells, per second through faces. */
export interface Conserved {
  mass: Float64Array;
  momentum: Float64Array;
  energy: Float64Array;
}

/** One passive scalar over the mesh. */
export interface ScalarField {
  name: ScalarName;
  /** ρy, which is conserved, and its value before the last step. */
  partialDensity: Float64Array;
  saved: Float64Array;
  /** The mass fraction y: in the cell, and at its two faces half a step on. */
  fraction: Float64Array;
  left: Float64Array;
  right: Float64Array;
  /** kg/s through each face. */
  flow: Float64Array;
  energyPerFraction: Float64Array;
}

export interface FaceStates {
  density: Float64Array;
  velocity: Float64Array;
  pressure: Float64Array;
  /** Internal energy per unit volume. */
  energy: Float64Array;
}

/** From a cell's centre to one of its faces, in steady flow. */
export interface FaceOffsets {
  /** The cell's mean area over the face's, less one. */
  narrowing: Float64Array;
  density: Float64Array;
  velocity: Float64Array;
  pressure: Float64Array;
}

export interface WallMemory {
  /** The boundary layer's: the velocity, lagged at four rates. */
  layers: Float64Array[];
  /** Sums over time, per unit volume, while walls find their own temperature: of the conductance, and of the heating. */
  conductanceSum: Float64Array;
  heatSum: Float64Array;
}

export interface KernelMemory {
  /** The array at an offset of the layout. */
  view(offset: number, length: number): Float64Array;
}

/** Every pipe's cells in one set of arrays, with a ghost cell beyond each end. Face i is the left face of cell i. */
export class Mesh {
  readonly size: number;
  readonly faceArea: Float64Array;
  readonly volume: Float64Array;
  readonly inverseVolume: Float64Array;
  readonly inverseWidth: Float64Array;
  /** (dA/dx)/A */
  readonly taper: Float64Array;
  /** The CFL condition's 1/Δx: the larger face over the volume, as a wave fills a steep cone before crossing it. */
  readonly inverseCflWidth: Float64Array;

  readonly conserved: Conserved;
  readonly saved: Conserved;
  readonly flow: Conserved;
  /** In the gas's order. */
  readonly scalars: ScalarField[];
  /** Room for one cell's mass fractions, so that loops over the cells allocate nothing. */
  readonly cellFractions: Fractions;
  readonly left: FaceStates;
  readonly right: FaceStates;
  readonly leftOffset: FaceOffsets;
  readonly rightOffset: FaceOffsets;
  /** The mean of a cell's two face pressures, less the mean pressure on its sloping wall. */
  readonly wallPressureDeficit: Float64Array;
  /** The share of the taper that the offsets account for. */
  readonly balancedShare: Float64Array;

  readonly density: Float64Array;
  readonly velocity: Float64Array;
  readonly pressure: Float64Array;
  readonly temperature: Float64Array;
  readonly soundSpeed: Float64Array;
  readonly gamma: Float64Array;
  /** cv */
  readonly heatCapacity: Float64Array;
  // Near the cell's state, ρe = energyPerPressure·p + energyPerDensity·ρ + Σ energyPerFraction·Δy.
  readonly energyPerPressure: Float64Array;
  readonly energyPerDensity: Float64Array;

  readonly inverseDiameter: Float64Array;
  /** Haaland's (ε/3.7D)^1.11 */
  readonly roughnessTerm: Float64Array;
  /** From 0 to 1: the share of the cell that has friction. */
  readonly hasFriction: Float64Array;
  /** 0 where the wall passes no heat. */
  readonly wallTemperature: Float64Array;
  readonly heatMultiplier: Float64Array;
  /** Turbulence at a rough wall has the eddy viscosity |u| times this. */
  readonly eddyLength: Float64Array;
  /** Half the loss coefficient per metre of bends and separation, for flow towards `to` and towards `from`. */
  readonly forwardLoss: Float64Array;
  readonly reverseLoss: Float64Array;
  /** The wall's force against the flow, and the heat it gives, per unit volume. */
  readonly drag: Float64Array;
  readonly heating: Float64Array;
  /** Two banks, so that a step can be undone. */
  private readonly memoryBanks: WallMemory[];
  /** The bank that holds the memory now. The step being tried writes the other. */
  memoryBank = 0;

  /** Set with the walls. */
  hasWalls = false;
  hasFreeWalls = false;
  boundaryLayerMultiplier = 1;
  readonly hasTapers: boolean;
  /** The highest (|u| + c)/Δx, so that the CFL number of a step is this times dt; NaN once a cell has lost its density or pressure. */
  cflRate = NaN;
  /** Watts from all walls into the gas during the step. */
  wallHeatRate = NaN;

  /** With `kernelMemory`, the arrays are views of it. */
  constructor(
    readonly pipes: Pipe[],
    scalars: ScalarName[],
    kernelMemory?: KernelMemory,
  ) {
    const size = (pipes.at(-1)?.last ?? 0) + 3;
    const field = (offset: number): Float64Array =>
      kernelMemory ? kernelMemory.view(offset, size) : new Float64Array(size);
    const following = (offset: number, count: number): Float64Array[] =>
      Array.from({ length: count }, (_, k) => field(offset + k * Layout.STRIDE));
    const conserved = (offset: number): Conserved => {
      const [mass, momentum, energy] = following(offset, 3);
      return { mass, momentum, energy };
    };
    const faces = (offset: number): FaceStates => {
      const [density, velocity, pressure, energy] = following(offset, 4);
      return { density, velocity, pressure, energy };
    };
    const offsets = (narrowing: number, offset: number): FaceOffsets => {
      const [density, velocity, pressure] = following(offset, 3);
      return { narrowing: field(narrowing), density, velocity, pressure };
    };

    this.size = size;
    this.faceArea = field(Layout.FACE_AREA);
    this.volume = field(Layout.VOLUME);
    this.inverseVolume = field(Layout.INVERSE_VOLUME);
    this.inverseWidth = field(Layout.INVERSE_WIDTH);
    this.taper = field(Layout.TAPER);
    this.inverseCflWidth = field(Layout.INVERSE_CFL_WIDTH);
    this.conserved = conserved(Layout.DENSITY);
    this.saved = conserved(Layout.SAVED_DENSITY);
    this.flow = conserved(Layout.MASS_FLOW);
    this.scalars = scalars.map((name, k) => {
      const inBlock = (offset: number): Float64Array => field(Layout.SCALARS + k * Layout.SCALAR_BLOCK + offset);
      return {
        name,
        partialDensity: inBlock(Layout.PARTIAL_DENSITY),
        saved: inBlock(Layout.SAVED_PARTIAL_DENSITY),
        fraction: inBlock(Layout.FRACTION),
        left: inBlock(Layout.LEFT_FRACTION),
        right: inBlock(Layout.RIGHT_FRACTION),
        flow: inBlock(Layout.SCALAR_FLOW),
        energyPerFraction: inBlock(Layout.ENERGY_PER_FRACTION),
      };
    });
    this.cellFractions = new Float64Array(scalars.length);
    this.left = faces(Layout.LEFT_DENSITY);
    this.right = faces(Layout.RIGHT_DENSITY);
    this.leftOffset = offsets(Layout.LEFT_NARROWING, Layout.LEFT_DENSITY_OFFSET);
    this.rightOffset = offsets(Layout.RIGHT_NARROWING, Layout.RIGHT_DENSITY_OFFSET);
    this.wallPressureDeficit = field(Layout.WALL_PRESSURE_DEFICIT);
    this.balancedShare = field(Layout.BALANCED_SHARE);
    this.density = this.conserved.mass;
    this.velocity = field(Layout.VELOCITY);
    this.pressure = field(Layout.PRESSURE);
    this.temperature = field(Layout.TEMPERATURE);
    this.soundSpeed = field(Layout.SOUND_SPEED);
    this.gamma = field(Layout.GAMMA);
    this.heatCapacity = field(Layout.HEAT_CAPACITY);
    this.energyPerPressure = field(Layout.ENERGY_PER_PRESSURE);
    this.energyPerDensity = field(Layout.ENERGY_PER_DENSITY);
    this.inverseDiameter = field(Layout.INVERSE_DIAMETER);
    this.roughnessTerm = field(Layout.ROUGHNESS_TERM);
    this.hasFriction = field(Layout.HAS_FRICTION);
    this.wallTemperature = field(Layout.WALL_TEMPERATURE);
    this.heatMultiplier = field(Layout.HEAT_MULTIPLIER);
    this.eddyLength = field(Layout.EDDY_LENGTH);
    this.forwardLoss = field(Layout.FORWARD_LOSS);
    this.reverseLoss = field(Layout.REVERSE_LOSS);
    this.drag = field(Layout.DRAG);
    this.heating = field(Layout.HEATING);
    this.memoryBanks = [Layout.WALL_MEMORY, Layout.WALL_MEMORY + Layout.WALL_BANK].map((bank) => ({
      layers: following(bank, 4),
      conductanceSum: field(bank + Layout.CONDUCTANCE_SUM),
      heatSum: field(bank + Layout.HEAT_SUM),
    }));
    this.hasTapers = pipes.some(({ spec }) => typeof spec.diameter !== 'number');
    this.wallHeatRate = 0;
  }

  get wallMemory(): WallMemory {
    return this.memoryBanks[this.memoryBank];
  }

  get nextWallMemory(): WallMemory {
    return this.memoryBanks[1 - this.memoryBank];
  }

  /** The step stands, and with it the wall's new memory. */
  commit(): void {
    if (this.hasWalls) this.memoryBank = 1 - this.memoryBank;
  }

  /** A scalar's mass fraction in every cell, if it is carried. */
  fractionOf(name: ScalarName): Float64Array | undefined {
    return this.scalars.find((scalar) => scalar.name === name)?.fraction;
  }
}
