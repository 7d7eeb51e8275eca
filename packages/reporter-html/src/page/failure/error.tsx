import type { Phase } from '@gunner/core';
import type { ShownError } from '../../model/details';
import { Paged } from '../parts/lists';
import { Diff } from './diff';
import { Source } from './source';

const PHASES: Partial<Record<Phase, string>> = {
  before: 'In a before hook',
  after: 'In an after hook',
  teardown: 'In a teardown',
  uncaught: 'Uncaught',
};

/** An error with its values, source and stack, and then its members and its cause. */
export function ErrorView({
  error,
  lead = PHASES[error.phase],
}: {
  error: ShownError;
  lead?: string | undefined;
}) {
  const { name, message, properties, expected, actual, excerpts, stack, errors, cause } = error;
  const [first, rest] = message.split(/\n(.*)/s);
  return (
    <div class="thrown">
      <p class="headline">
        {lead && <span class="lead">{lead}</span>}
        <strong>{name}</strong>
        {first && `: ${first}`}
      </p>
      {rest && <pre class="message">{rest}</pre>}
      {properties.length > 0 && (
        <dl class="properties">
          {properties.map(([key, value]) => (
            <>
              <dt>{key}</dt>
              <dd>{value}</dd>
            </>
          ))}
        </dl>
      )}
      {expected !== undefined && actual !== undefined && (
        <Diff expected={expected} actual={actual} />
      )}
      {excerpts.map((excerpt, index) => (
        <Source excerpt={excerpt} lead={index > 0 ? 'Called from ' : ''} />
      ))}
      {stack && (
        <details>
          <summary>Stack trace</summary>
          <pre class="stack">{stack}</pre>
        </details>
      )}
      {(errors.length > 0 || cause) && (
        <div class="related">
          <Paged all={errors} step={10}>
            {(member, index) => (
              <ErrorView error={member} lead={`${index + 1} of ${errors.length}`} />
            )}
          </Paged>
          {cause && <ErrorView error={cause} lead="Caused by" />}
        </div>
      )}
    </div>
  );
}
