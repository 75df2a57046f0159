import { circleArea } from '../../model/circle';
import type { EngineSpec } from '../../model/types';

type Dimensions = Pick<EngineSpec, 'bore' | 'stroke' | 'rod' | 'compressionRatio'>;

/**
 * The piston's motion [Heywood 1988, §2.2]: x = r(1 − cos θ) + l − √(l² − r²sin²θ) below TDC, for crank radius r and rod
 * length l.
 */
export class SliderCrank {
  readonly pistonArea: number;
  readonly sweptVolume: number;
  readonly clearanceVolume: number;
  private readonly radius: number;
  private readonly rod: number;

  constructor({ bore, stroke, rod, compressionRatio }: Dimensions) {
    this.pistonArea = circleArea(bore);
    this.sweptVolume = this.pistonArea * stroke;
    this.clearanceVolume = this.sweptVolume / (compressionRatio - 1);
    this.radius = 0.5 * stroke;
    this.rod = rod;
  }

  /** Metres below TDC. */
  pistonDrop(angle: number): number {
    const { radius, rod } = this;
    const along = radius * Math.cos(angle * (Math.PI / 180));
    return radius - along + rod - Math.sqrt(rod * rod - radius * radius + along * along);
  }

  dropPerRadian(angle: number): number {
    return this.radius * Math.sin(angle * (Math.PI / 180)) * (1 + this.rodSwingPerRadian(angle));
  }

  /** dφ/dθ, for the rod's angle φ to the bore. */
  rodSwingPerRadian(angle: number): number {
    const { radius, rod } = this;
    const along = radius * Math.cos(angle * (Math.PI / 180));
    return along / Math.sqrt(rod * rod - radius * radius + along * along);
  }

  volume(angle: number): number {
    return this.clearanceVolume + this.pistonArea * this.pistonDrop(angle);
  }
}
