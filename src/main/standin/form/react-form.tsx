import type { Context, Field } from '../context';
import { ErrorMessage, Input } from '../fields/parts';
import { typeOf } from '../fields/types';
import { revealBadge } from '../page/captcha';
import type { Server } from '../server';
import { followUpsAsked, posted, type State } from './state';
import { useSubmit } from './use-submit';

const HONEYPOT = 'message';

export function ReactForm({ context, server }: { context: Context; server: Server }) {
  const [state, setState] = React.useState<State>({});
  const [uploading, setUploading] = React.useState(false);
  const { stage, refusal, summary, submit } = useSubmit(context, server);

  // Copies this render's state, so a setter that is called late erases everything entered since.
  const setter = (id: string) => (value: unknown) => setState({ ...state, [id]: value });

  function render(field: Field) {
    const { Component } = typeOf(field);
    return (
      <Component
        key={field.id}
        id={field.id}
        value={state[field.id]}
        onChange={setter(field.id)}
        field={field}
        formats={context.formFieldFormats}
        server={server}
        errors={refusal?.errors ?? {}}
        setUploading={setUploading}
      />
    );
  }

  function onSubmit(event: React.FormEvent) {
    event.preventDefault();
    submit({ formId: context.formId, form: posted(context, state), honeypot: state[HONEYPOT] });
  }

  const done = stage === 'success';
  return (
    <>
      {done && <div className="react-form-post-submit">Thank you!</div>}
      <form
        className={`react-form-contents${done ? ' react-form-contents--submitted' : ''}`}
        noValidate
        onSubmit={onSubmit}
      >
        <div ref={summary} tabIndex={-1}>
          <ErrorMessage id="submit" message={refusal?.error} />
        </div>
        <div className="field-list" onFocusCapture={revealBadge}>
          {context.formFields.flatMap((field) => [field, ...followUpsAsked(field, state)]).map(render)}
          <div aria-hidden="true" hidden>
            <Input id={HONEYPOT} value={state[HONEYPOT] as string | undefined} onChange={setter(HONEYPOT)} />
          </div>
        </div>
        <button type="submit" className={`button form-submit-button ${stage}`} disabled={uploading}>
          {context.formSubmitButtonText}
        </button>
      </form>
    </>
  );
}
