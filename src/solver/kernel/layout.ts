/**
 * What the WebAssembly kernel and TypeScript must agree on: where each array lies in the kernel's memory, in bytes.
 * Both compilers read this file. `Mesh` says what each array means.
 *
 * The arrays lie a fixed distance apart, so that every address in the kernel is one index plus a constant.
 */

/** Room for the most cells, with two ghost cells for each of the most pipes. */
export const CAPACITY = 20_440;
/**
 * The kernel is also built with this for its capacity, in double and in single precision. A memory of the full size
 * makes the engine collect garbage, which costs a sweep more than a cycle's work at every point.
 */
export const SMALL_CAPACITY = 712;
export const STRIDE = CAPACITY * 8;

// Geometry. Face i is the left face of cell i.
export const FACE_AREA = 0 * STRIDE;
export const VOLUME = 1 * STRIDE;
export const INVERSE_VOLUME = 2 * STRIDE;
export const INVERSE_WIDTH = 3 * STRIDE;
export const TAPER = 4 * STRIDE;
export const INVERSE_CFL_WIDTH = 5 * STRIDE;

// Conserved, per unit volume, and their values before the last step.
export const DENSITY = 6 * STRIDE;
export const MOMENTUM = 7 * STRIDE;
export const ENERGY = 8 * STRIDE;
export const SAVED_DENSITY = 9 * STRIDE;
export const SAVED_MOMENTUM = 10 * STRIDE;
export const SAVED_ENERGY = 11 * STRIDE;

// The primitive variables, and what else follows from the conserved values.
export const VELOCITY = 12 * STRIDE;
export const PRESSURE = 13 * STRIDE;
export const TEMPERATURE = 14 * STRIDE;
export const SOUND_SPEED = 15 * STRIDE;
export const GAMMA = 16 * STRIDE;
export const HEAT_CAPACITY = 17 * STRIDE;
export const ENERGY_PER_PRESSURE = 18 * STRIDE;
export const ENERGY_PER_DENSITY = 19 * STRIDE;

// The gas at each cell's two faces, half a step on.
export const LEFT_DENSITY = 20 * STRIDE;
export const LEFT_VELOCITY = 21 * STRIDE;
export const LEFT_PRESSURE = 22 * STRIDE;
export const LEFT_ENERGY = 23 * STRIDE;
export const RIGHT_DENSITY = 24 * STRIDE;
export const RIGHT_VELOCITY = 25 * STRIDE;
export const RIGHT_PRESSURE = 26 * STRIDE;
export const RIGHT_ENERGY = 27 * STRIDE;

// What crosses each face in a second.
export const MASS_FLOW = 28 * STRIDE;
export const MOMENTUM_FLOW = 29 * STRIDE;
export const ENERGY_FLOW = 30 * STRIDE;

// The wall and its source terms.
export const INVERSE_DIAMETER = 31 * STRIDE;
export const ROUGHNESS_TERM = 32 * STRIDE;
export const HAS_FRICTION = 33 * STRIDE;
export const WALL_TEMPERATURE = 34 * STRIDE;
export const HEAT_MULTIPLIER = 35 * STRIDE;
export const EDDY_LENGTH = 36 * STRIDE;
export const FORWARD_LOSS = 37 * STRIDE;
export const REVERSE_LOSS = 38 * STRIDE;
export const DRAG = 39 * STRIDE;
export const HEATING = 40 * STRIDE;
/** The wall's memory, in two banks: a step reads one and writes the other. */
export const WALL_MEMORY = 41 * STRIDE;
// Within a bank, after the boundary layer's four arrays.
export const CONDUCTANCE_SUM = 4 * STRIDE;
export const HEAT_SUM = 5 * STRIDE;
export const WALL_BANK = 6 * STRIDE;

// The well-balanced reconstruction: what steady flow does between the centre of a tapered cell and its faces.
export const LEFT_NARROWING = 53 * STRIDE;
export const RIGHT_NARROWING = 54 * STRIDE;
export const LEFT_DENSITY_OFFSET = 55 * STRIDE;
export const LEFT_VELOCITY_OFFSET = 56 * STRIDE;
export const LEFT_PRESSURE_OFFSET = 57 * STRIDE;
export const RIGHT_DENSITY_OFFSET = 58 * STRIDE;
export const RIGHT_VELOCITY_OFFSET = 59 * STRIDE;
/** Reached by its distance from the offsets before it. */
export const RIGHT_PRESSURE_OFFSET = 60 * STRIDE;
export const WALL_PRESSURE_DEFICIT = 61 * STRIDE;
export const BALANCED_SHARE = 62 * STRIDE;

/** Each pipe's first and last cell, as 32-bit integers. */
export const PIPE_SPANS = 63 * STRIDE;
// Each step's numbers pass through memory, since as arguments and results they would be boxed.
export const STEP_SECONDS = 64 * STRIDE;
export const WALL_HEAT_RATE = STEP_SECONDS + 8;
export const CFL_RATE = STEP_SECONDS + 16;
/** ∂R/∂y of each passive scalar. */
export const CONSTANT_EXCESS = 65 * STRIDE;

/** A block of arrays for each scalar that the model carries. The gas table follows the last. */
export const SCALARS = 66 * STRIDE;
// Within a block.
export const PARTIAL_DENSITY = 0 * STRIDE;
export const SAVED_PARTIAL_DENSITY = 1 * STRIDE;
export const FRACTION = 2 * STRIDE;
export const ENERGY_PER_FRACTION = 3 * STRIDE;
export const LEFT_FRACTION = 4 * STRIDE;
export const RIGHT_FRACTION = 5 * STRIDE;
export const SCALAR_FLOW = 6 * STRIDE;
export const SCALAR_BLOCK = 7 * STRIDE;
