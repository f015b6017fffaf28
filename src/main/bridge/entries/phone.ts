import { writePhone } from '../squarespace/writers/phone';

runtime.writers.phone = writePhone;
