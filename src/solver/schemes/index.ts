import { DEFAULT_SCHEME, schemeOf } from '../../model/schemes';
import type { Model, SchemeName } from '../../model/types';
import { type Kernel, SimdScheme } from '../kernel/simdScheme';
import { MusclHllc } from '../pipe/musclHllc';
import type { PipeScheme } from '../pipe/scheme';
import { Ausmdv } from './ausmdv';
import { Ceno } from './ceno';
import { CentralRk4 } from './centralRk4';
import { Godunov } from './godunov';
import { LaxWendroff } from './laxWendroff';
import type { SchemeParts } from './alternativeScheme';
import { Quasi3d } from './quasi3d';
import { RandomChoice } from './randomChoice';
import { RoeTvd } from './roeTvd';
import { Staggered } from './staggered';
import { Weno3 } from './weno3';

const ALTERNATIVE_SCHEMES = {
  'central-rk4': CentralRk4,
  staggered: Staggered,
  'roe-tvd': RoeTvd,
  godunov: Godunov,
  'random-choice': RandomChoice,
  ausmdv: Ausmdv,
  weno3: Weno3,
  ceno: Ceno,
  'lax-wendroff': LaxWendroff,
};

function createPlainScheme(model: Model, parts: SchemeParts, kernel: Kernel | undefined): PipeScheme {
  const name = schemeOf(model);
  if (name !== 'muscl-hllc') return new ALTERNATIVE_SCHEMES[name](model, parts);
  return kernel ? new SimdScheme(kernel, parts.mesh, parts.gas) : new MusclHllc(parts.mesh, parts.gas);
}

export function createScheme(model: Model, parts: SchemeParts, kernel: Kernel | undefined): PipeScheme {
  const scheme = createPlainScheme(model, parts, kernel);
  return model.pipes.some((pipe) => pipe.quasi3d) ? new Quasi3d(scheme, parts.mesh, parts.gas) : scheme;
}

/** `place` says where and when, as in `in pipe "runner" at 0.2 s`. */
export function failureMessage(name: SchemeName, place: string): string {
  return name === DEFAULT_SCHEME
    ? `The solver stopped ${place}: the gas there lost all its pressure or density, even in much shorter steps of the scheme "${name}".`
    : `The scheme "${name}" went unstable ${place}: the gas there lost its pressure or density, or ran away. ` +
        `Try smaller cells, or the sturdier default, "${DEFAULT_SCHEME}".`;
}
