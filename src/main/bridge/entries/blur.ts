import { controlsOf } from '../core/answers';
import { CONTROLS, type Control } from '../core/dom';
import { findComplaints, nameOf } from '../core/validation';

runtime.features.push(({ box, life, mark }) =>
  life.listen<FocusEvent>(box, 'focusout', ({ target, relatedTarget }) => {
    const control = target as Control;
    if (
      !control.matches(CONTROLS) ||
      control.closest<HTMLElement>('[data-formbridge-validate]')?.dataset.formbridgeValidate !== 'blur'
    )
      return;
    const name = nameOf(control);
    // A message that appears under a pressed button moves the button away before the click lands.
    if (
      (relatedTarget as Element | null)?.matches(':active') ||
      controlsOf(box, name).includes(relatedTarget as Control)
    )
      return;
    const complaint = findComplaints(box, box).find((it) => it.name === name);
    if (complaint) mark(name, complaint.message);
  }),
);
