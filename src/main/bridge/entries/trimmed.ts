import { writeHandle, writeTime } from '../squarespace/writers/trimmed';

runtime.writers.twitter = writeHandle;
runtime.writers.time = writeTime;
