export function circleArea(diameter: number): number {
  return 0.25 * Math.PI * diameter * diameter;
}
