import type { Context, Field } from '../context';
import { typeOf } from '../fields/types';

/** The whole form's values, by field id. */
export type State = Record<string, unknown>;

function shows(answer: unknown, { condition }: Field) {
  if (!condition || !answer) return false;
  if (Array.isArray(answer)) return answer.includes(condition.value);
  return typeof answer === 'object' ? condition.value in answer : answer === condition.value;
}

export const followUpsAsked = ({ id, followUpQuestions = [] }: Field, state: State) =>
  followUpQuestions.filter((question) => shows(state[id], question));

/** What a submit posts. A follow-up question that is not asked is posted empty. */
export function posted({ formFields, formFieldFormats }: Context, state: State) {
  const entry = (field: Field, value: unknown) => [field.id, typeOf(field).posted(value, field, formFieldFormats)];
  return Object.fromEntries(
    formFields.flatMap((field) => [
      entry(field, state[field.id]),
      ...(field.followUpQuestions ?? []).map((it) => entry(it, shows(state[field.id], it) ? state[it.id] : undefined)),
    ]),
  );
}
