import { writeAddress } from '../squarespace/writers/address';

runtime.writers.address = writeAddress;
