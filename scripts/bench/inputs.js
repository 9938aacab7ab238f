// What the benchmarks are given from outside.
import path from 'node:path';
import { root } from '../lib/process.js';

const { NHSVM_BASELINE, NHSVM_DATA = '../shared/data' } = process.env;

/** A checkout of an earlier release, with its site and its command built, to measure beside this one. */
export const baseline = NHSVM_BASELINE && path.resolve(root, NHSVM_BASELINE);
export const realData = path.resolve(root, NHSVM_DATA);
