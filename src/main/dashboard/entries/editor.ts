import { holdLeavingUntilSaved } from '../editor/leaving';
import { wireButtons, wireControls } from '../editor/listeners';
import { dragAndNudge } from '../editor/reorder';
import { startSaving } from '../editor/saving';

wireControls();
wireButtons();
dragAndNudge();
holdLeavingUntilSaved();
startSaving();
