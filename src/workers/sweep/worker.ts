import { expose } from 'comlink';
import { defer } from '../defer';
import { createEndpoint } from './endpoint';

expose(createEndpoint(defer));
