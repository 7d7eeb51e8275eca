import { render } from 'preact';
import type { Report } from '../model/report';
import { App } from './app';
import { unpack } from './data/blocks';
import { indexRun } from './data/run';
import './styles/base.css';
import './styles/lists.css';
import './styles/parts.css';
import './styles/failure.css';
import './styles/overview.css';
import './styles/tests.css';
import './styles/timeline.css';

const root = document.getElementById('app') ?? document.body;

unpack<Report>('report').then(
  report => {
    const run = indexRun(report);
    root.replaceChildren();
    render(<App run={run} />, root);
  },
  thrown =>
    render(
      <p class="fallback">This report is damaged, or the browser is too old ({String(thrown)}).</p>,
      root,
    ),
);
