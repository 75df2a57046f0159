export interface Range {
  top: number;
  bottom: number;
}

export const middle = ({ top, bottom }: Range): number => (top + bottom) / 2;
