import { writeFiles } from '../squarespace/writers/files';

runtime.writers.file = writeFiles;
