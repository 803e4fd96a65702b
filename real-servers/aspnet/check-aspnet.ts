import { type Change, memberOf, spelled, unexpected } from '../changes.ts';
import { writeFixture } from '../fixtures.ts';
import { type Checked, withServer } from '../processes.ts';
import { exchange, type Exchange, openPage, type Page } from './compare.ts';
import { differences } from './differences.ts';
import { buildServer } from './dotnet.ts';
import { posts } from './posts.ts';

const postCount = 400;

const dotted = (name: string): string =>
  name
    .replace(/^Input\./, '')
    .replace(/\[(\w+)\]/g, '.$1')
    .toLowerCase();

const isAccepted = ({ bound }: Exchange): boolean => bound.refused.length === 0;

/** The changes that one side refused and the other took, or that the two read differently. */
function disputed(one: Exchange): Change[] {
  const { changes, formIssues, bound, misread = [] } = one;
  const names = isAccepted(one) === (formIssues.length === 0) ? misread : [...formIssues, ...bound.refused];
  const blamed = changes.filter(([path]) => names.map(dotted).includes(dotted(path)));
  return blamed.length > 0 || names.length === 0 ? blamed : [...changes];
}

/** Each post has only the entries and the bound member that differ from the untouched page. */
function record({ culture, html }: Page, exchanges: readonly Exchange[]): void {
  const sample = exchanges
    .filter((one) => one.changes.length === 1 && disputed(one).length === 0)
    .map(({ changes, bound: { value, refused }, problem }) => {
      const [path = '', texts] = changes[0] ?? [];
      const member = (value as Record<string, unknown>)[memberOf(path).toLowerCase()];
      return { name: `Input.${path}`, texts, ...(refused.length > 0 ? { refused, reply: problem?.body } : { member }) };
    });
  writeFixture(`aspnet/${culture}`, { html }, sample);
}

async function checkCulture(culture: string, version: string, records: boolean): Promise<Checked> {
  const page = await openPage(culture);
  const exchanges: Exchange[] = [];
  for (const changes of posts(postCount, culture)) exchanges.push(await exchange(page, changes));
  if (records) record(page, exchanges);

  const agreed = exchanges.filter(({ misread }) => misread);
  const changed = agreed.filter(({ changedOnReturn }) => changedOnReturn?.length);
  // An error of the API belongs on a member that the page refused too.
  const errors = exchanges.flatMap(({ bound, problem }) =>
    (problem?.placed ?? []).map((path) => ({
      path,
      problem,
      isPlaced: bound.refused.map(dotted).includes(dotted(path)),
    })),
  );
  const misplaced = errors.filter(({ isPlaced }) => !isPlaced);
  const faults = [
    ...unexpected(
      new Set(exchanges.flatMap(disputed).map(spelled)),
      Object.values(differences(culture === 'de-DE')).flat(),
    ),
    ...changed.map(
      ({ changes, changedOnReturn }) => `sent ${changes.map(spelled)} back with another ${changedOnReturn}`,
    ),
    ...misplaced.map(({ path, problem }) => `put on "${path}": ${JSON.stringify(problem?.body)}`),
  ];
  const row = [
    `ASP.NET Core ${version}, ${culture}`,
    String(exchanges.filter((one) => one.formIssues.length === 0 && !isAccepted(one)).length),
    String(exchanges.filter((one) => one.formIssues.length > 0 && isAccepted(one)).length),
    `${agreed.filter(({ misread }) => misread?.length === 0).length} of ${agreed.length}`,
    `${agreed.length - changed.length} of ${agreed.length}`,
    `${errors.length - misplaced.length} of ${errors.length}`,
  ];
  return { row, faults: [...new Set(faults)] };
}

/** Reads the form from a Razor page's markup, and holds the two against each other in each culture. */
export function checkAspNet(records: boolean): Promise<Checked[]> {
  return withServer(buildServer(), {}, async (printed) => {
    const version = /^version (.*)/m.exec(printed)?.[1] ?? '';
    return [await checkCulture('en-US', version, records), await checkCulture('de-DE', version, records)];
  });
}
