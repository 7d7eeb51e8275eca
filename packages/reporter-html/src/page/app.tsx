import { useEffect, useLayoutEffect } from 'preact/hooks';
import { linkTo, useRoute } from './data/route';
import type { Run } from './data/run';
import { Icon } from './parts/icons';
import { History } from './views/history';
import { Overview } from './views/overview';
import { Tests } from './views/tests';
import { Timeline } from './views/timeline';

/** The page follows the system until the reader chooses. */
function switchTheme(): void {
  const { style } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  style.colorScheme = (style.colorScheme || system) === 'dark' ? 'light' : 'dark';
}

export function App({ run }: { run: Run }) {
  const { ok, project, logs } = run.report;
  const [route, navigate] = useRoute();
  const overview = { name: 'Overview', content: <Overview run={run} /> };
  const views = [
    overview,
    { name: 'Tests', content: <Tests run={run} route={route} navigate={navigate} /> },
    { name: 'Timeline', content: <Timeline run={run} /> },
    ...(logs ? [{ name: 'History', content: <History run={run} /> }] : []),
  ];
  const shown = views.find(({ name }) => name.toLowerCase() === route.view) ?? overview;

  useLayoutEffect(() => scrollTo(0, 0), [shown.name]);
  useEffect(() => {
    const search = (event: KeyboardEvent): void => {
      if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
      event.preventDefault();
      navigate({ ...route, view: 'tests' });
      requestAnimationFrame(() => document.getElementById('search')?.focus());
    };
    addEventListener('keydown', search);
    return () => removeEventListener('keydown', search);
  }, [route]);

  return (
    <>
      <header class="top">
        <span class="project">
          <Icon name="mark" />
          <strong>{project || 'Test report'}</strong>
        </span>
        <nav aria-label="Views">
          {views.map(view => (
            <a
              key={view.name}
              href={linkTo({ view: view.name.toLowerCase() })}
              aria-current={view === shown ? 'page' : undefined}
            >
              {view.name}
            </a>
          ))}
        </nav>
        <span class={`pill ${ok ? 'pass' : 'fail'}`}>
          <Icon name={ok ? 'pass' : 'fail'} />
          {ok ? 'Passed' : 'Failed'}
        </span>
        <button
          type="button"
          class="plain"
          aria-label="Switch between light and dark"
          title="Light or dark"
          onClick={switchTheme}
        >
          <Icon name="theme" />
        </button>
      </header>
      <main>{shown.content}</main>
    </>
  );
}
