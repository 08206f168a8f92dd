#!/usr/bin/env node
import { toDays } from '../lib/days.js';

console.log(`${toDays(Number(process.argv[2] ?? 8))} working days`);
