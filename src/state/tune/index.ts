export { dropCalibrationOnEdits } from './calibration';
export { followCurve } from './curve';
export { dropSearchOnOpening } from './optimiser';
export { shareCores } from './pool';
export { followSpeeds } from './speeds';
