import { debug } from '../core/debug';
import { writeCheckboxes, writeEmail, writeRadio, writeSelect, writeSurvey } from '../squarespace/writers/choices';

Object.assign(runtime.writers, {
  select: writeSelect,
  radio: writeRadio,
  checkbox: writeCheckboxes,
  likert: writeSurvey,
  email: writeEmail,
});

runtime.checkChoices = (fields) => {
  for (const [at, field] of fields.entries()) {
    const { needs = [] } = runtime.config.targets[at] ?? {};
    const { id, type, required, mailingList, options = [], followUpQuestions = [] } = field;
    const offers = required && mailingList ? ['signup'] : options;
    const reason =
      (needs.some((need) => !offers.includes(need)) && 'option-gone') ||
      (((required && type === 'likert' && options.length > needs.length) ||
        followUpQuestions.some((it) => it.required && !fields.includes(it) && !/hidden|section/.test(it.type))) &&
        'new-required');
    if (reason) {
      debug(reason, id);
      return reason;
    }
  }
};
