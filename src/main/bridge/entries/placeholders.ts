import { fillIn, lookUp, visitedPage } from '../features/placeholders';

runtime.placeholders = { fillIn, lookUp, visitedPage };
