import { confirmFirst } from '../confirm';
import { copyOnClick } from '../copy';
import { closeMenus } from '../menus';
import { showBusyForms, watchHtmxRequests } from '../requests';

confirmFirst();
copyOnClick();
closeMenus();
showBusyForms();
watchHtmxRequests();
