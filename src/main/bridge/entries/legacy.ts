import { readLegacyBlocks } from '../squarespace/legacy-form';

runtime.readLegacyBlocks = readLegacyBlocks;
