import { splitName } from '../conversions/name';

runtime.splitName = (fullName, block) =>
  splitName(fullName, block.formFieldFormats?.initialNameOrder === 'SURNAME_FIRST');
