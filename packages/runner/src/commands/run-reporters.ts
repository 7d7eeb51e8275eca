import { type ChosenReporters, chooseReporters } from '../reporters/by-name';
import { list } from '../reporters/list';
import { listOf, type Settings } from '../settings/table';
import type { Driver } from './driver';

/** The reporters of a run. It has none where a supervisor reports for it. */
export async function reportersOf(
  settings: Settings,
  cwd: string,
  driver?: Driver,
): Promise<ChosenReporters> {
  if (driver?.supervisor)
    return { reporters: [], outputs: [], forPeople: false, locations: driver.locations };
  const named = listOf(settings.reporter);
  return chooseReporters(settings.list && named.length === 0 ? [list] : named, cwd, {
    history: settings.list ? [] : listOf(settings.history),
  });
}
