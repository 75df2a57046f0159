/** What marks a hand-in, so that the page can tell one without loading its reader. */
export const HAND_IN_FORMAT = 'breathing-lab-hand-in';
export const HAND_IN_PREFIX = '#hand-in/';
