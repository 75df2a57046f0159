/** Two engines that P. Williams ran on a dyno [Williams 2002]. Torque is at the crank, in N·m. */
import type { Sheet } from '../../model/form/sheet';

const NISSAN: Sheet = {
  use: 'road',
  cylinders: 4,
  bore: 0.089,
  stroke: 0.096,
  rod: 0.165,
  compressionRatio: 8.3,
  rpm: 5000,
  camCard: 'events',
  checkingLift: 0,
  intakeCount: 1,
  exhaustCount: 1,
  intakeDiameter: 0.038,
  exhaustDiameter: 0.034,
  intakeLift: 0.0095,
  exhaustLift: 0.0095,
  intakeOpens: 20,
  intakeCloses: 40,
  exhaustOpens: 60,
  exhaustCloses: 30,
  intakeLayout: 'trumpets',
  runnerDiameter: 0.0308,
  exhaustLayout: '4-1',
  headerLength: 0.9,
  headerDiameter: 0.035,
  backPressure: 17900,
};
const NISSAN_SPEEDS = [2000, 3000, 4000, 5000];

export const NISSAN_290 = {
  sheet: { ...NISSAN, name: 'Nissan 2.4, 290 mm inlets', runnerLength: 0.29 },
  rpm: NISSAN_SPEEDS,
  torque: [189.1, 188.5, 168.5, 137.8],
};

export const NISSAN_390 = {
  sheet: { ...NISSAN, name: 'Nissan 2.4, 390 mm inlets', runnerLength: 0.39 },
  rpm: NISSAN_SPEEDS,
  torque: [193.2, 193.4, 170.1, 134.1],
  /** kPa in the intake port at 5000 rpm, every 5° from firing TDC. */
  portPressure: [
    113.9, 111.7, 107.7, 104.0, 98.1, 92.0, 88.6, 86.5, 84.6, 80.4, 79.3, 80.9, 83.1, 85.5, 87.5, 89.8, 93.0, 96.6,
    99.9, 103.6, 108.6, 110.5, 111.2, 112.9, 112.7, 114.5, 113.5, 110.5, 108.4, 102.6, 97.1, 94.6, 91.6, 88.2, 84.4,
    82.5, 79.3, 79.6, 81.3, 82.1, 80.3, 83.2, 87.3, 88.6, 95.1, 97.6, 100.3, 100.4, 102.3, 105.7, 107.3, 108.5, 110.5,
    110.6, 108.7, 108.9, 106.8, 103.6, 100.4, 96.0, 91.3, 88.5, 89.1, 87.2, 85.5, 85.2, 81.6, 82.0, 82.3, 85.0, 90.5,
    94.8, 95.7, 92.3, 89.0, 88.4, 83.3, 79.1, 78.9, 74.2, 71.5, 68.3, 64.7, 66.1, 68.6, 70.9, 75.8, 73.0, 75.2, 76.8,
    76.4, 77.9, 79.2, 79.4, 80.2, 81.1, 80.8, 79.5, 80.4, 81.5, 82.8, 83.1, 85.1, 89.0, 90.0, 95.0, 100.4, 104.2, 109.3,
    113.3, 118.0, 121.0, 124.3, 125.8, 129.0, 130.1, 129.5, 128.8, 124.0, 119.1, 113.6, 109.3, 102.6, 95.3, 91.0, 86.4,
    82.3, 79.5, 80.3, 80.4, 80.3, 83.4, 88.0, 90.9, 95.3, 99.2, 104.0, 106.2, 108.1, 113.2, 112.4, 113.2, 113.8, 111.0,
  ],
};

export const VW = {
  sheet: {
    name: 'VW 1.6, 35.5 mm runners',
    use: 'road',
    cylinders: 4,
    bore: 0.081,
    stroke: 0.0774,
    rod: 0.149,
    compressionRatio: 9.72,
    rpm: 5500,
    camCard: 'events',
    checkingLift: 0.001,
    intakeCount: 3,
    exhaustCount: 2,
    intakeDiameter: 0.027,
    exhaustDiameter: 0.03,
    intakeLift: 0.00862,
    exhaustLift: 0.0104,
    intakeOpens: -9.5,
    intakeCloses: 36.5,
    exhaustOpens: 37.5,
    exhaustCloses: -4.5,
    intakeLayout: 'throttle',
    runnerLength: 0.77,
    runnerDiameter: 0.0355,
    exhaustLayout: '4-2-1',
    headerLength: 0.34,
    headerDiameter: 0.038,
    secondaryLength: 0.5,
    lambda: 0.92,
    backPressure: 19100,
  } satisfies Sheet,
  rpm: [
    1500, 1749, 1999, 2248, 2501, 2748, 2999, 3250, 3498, 3750, 3998, 4248, 4505, 4751, 5015, 5251, 5502, 5749, 6004,
    6258, 6499,
  ],
  torque: [
    109.4, 115.1, 126.3, 124.3, 120, 131.4, 131, 137.6, 142.6, 145.9, 147.9, 145.2, 140.9, 133.7, 128.7, 128, 125.3,
    120.1, 111, 100.2, 89.3,
  ],
  /** kg/h */
  fuelFlow: [
    4.94, 5.99, 7.4, 8.15, 8.89, 10.45, 11.27, 13.12, 14.38, 16.03, 17.56, 18.18, 18.91, 19.03, 19.29, 21, 21.99, 22.12,
    22.3, 21.84, 21.37,
  ],
  /** K. The place of the thermocouple is not known. */
  exhaustTemperature: [
    717, 768, 821, 853, 862, 903, 925, 947, 978, 1021, 1043, 1044, 1044, 1037, 1045, 1034, 1038, 1051, 1050, 1051, 1043,
  ],
};
