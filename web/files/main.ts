import { expose } from 'comlink';
import { host } from './host';

expose(host);
