#!/usr/bin/env node
import minimist from 'minimist';
import { estimate, toDays } from '../index.js';

const { _: times, unit = 'day' } = minimist(process.argv.slice(2));
const { expected } = estimate(...times);
console.log(`${toDays(expected, unit)} days`);
