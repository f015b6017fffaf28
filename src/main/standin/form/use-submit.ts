import type { Context } from '../context';
import type { Refusal, Server, Submission } from '../server';

type Stage = 'none' | 'submitting' | 'submitted' | 'success' | 'error';

const SUCCESS_DELAY_MILLISECONDS = 1000;

/** Takes the button through its classes. A refusal is never cleared, only replaced by the next. */
export function useSubmit({ successRedirect }: Context, server: Server) {
  const [stage, setStage] = React.useState<Stage>('none');
  const [refusal, setRefusal] = React.useState<Refusal>();
  const summary = React.useRef<HTMLDivElement>(null);

  React.useEffect(() => {
    const reset = ({ persisted }: PageTransitionEvent) => persisted && setStage('none');
    addEventListener('pageshow', reset);
    return () => removeEventListener('pageshow', reset);
  }, []);

  function succeed() {
    setStage('success');
    if (successRedirect) location.assign(successRedirect);
  }

  async function submit(submission: Submission) {
    // `stage` is the last render's, so two clicks in one tick both pass.
    if (stage !== 'none' && stage !== 'error') return;
    setStage('submitting');
    try {
      const refused = await server.save(submission);
      if (!refused) {
        setStage('submitted');
        setTimeout(succeed, SUCCESS_DELAY_MILLISECONDS);
        return;
      }
      setRefusal({ error: 'The form could not be submitted.', ...refused });
      summary.current?.focus();
    } catch {
      // This failure changes the button's class and nothing else.
    }
    setStage('error');
  }

  return { stage, refusal, summary, submit };
}
