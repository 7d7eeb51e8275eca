import { useEffect, useState } from 'preact/hooks';

/** What the page shows. It is kept in the address, so that any view can be linked to. */
export interface Route {
  readonly view: string;
  readonly search: string;
  readonly status: string;
  readonly tag: string;
  /** The key of the item that is open. */
  readonly test: string;
}

export type Navigate = (route: Route) => void;

export function linkTo({ view = 'tests', ...rest }: Partial<Route>): string {
  const query = new URLSearchParams(Object.entries(rest).filter(([, value]) => value));
  return `#${view}${query.size > 0 ? `?${query}` : ''}`;
}

function currentRoute(): Route {
  const [view, query] = location.hash.slice(1).split(/\?(.*)/s);
  const parameters = new URLSearchParams(query);
  const get = (name: string): string => parameters.get(name) ?? '';
  return {
    view: view || 'overview',
    search: get('search'),
    status: get('status'),
    tag: get('tag'),
    test: get('test'),
  };
}

/** The route, and a way to change it that adds no step for the browser's Back button. */
export function useRoute(): [Route, Navigate] {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const follow = (): void => setRoute(currentRoute());
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  const navigate: Navigate = next => {
    setRoute(next);
    location.replace(linkTo(next));
  };
  return [route, navigate];
}
