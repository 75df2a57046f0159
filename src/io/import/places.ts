export { PLACES, type Place } from '../../model/measurements';
