import { writeNumber } from '../squarespace/writers/number';

runtime.writers.number = writeNumber;
runtime.writers.currency = writeNumber;
