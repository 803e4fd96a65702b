import { versionOf } from '../processes.ts';

export interface WebServer {
  readonly name: string;
  /** The name of its fixture. */
  readonly file: string;
  readonly command: readonly string[];
  /** A Python server prints its own. */
  readonly version?: string;
  /** The changes on which form and server differ, by the cause. Any other difference fails the run. */
  readonly differences: Readonly<Record<string, readonly string[]>>;
}

// Debian's packages are for its own Python, which may not be the first on PATH.
const python = [process.env.PYTHON ?? '/usr/bin/python3', '-B'];
const tsx = [process.execPath, '--import', 'tsx'];

const ownCheck = { 'a check in its code': ['name=admin'] };
const anyScheme = {
  'takes any scheme, which the form refuses on purpose': ['site=htp://example.org', 'site=javascript:void(0)'],
};
const asciiOnly = ['email=ann@müller.de', 'email=jörg@example.org'];

export const webServers: readonly WebServer[] = [
  {
    name: 'Django REST',
    file: 'django-rest',
    command: [...python, 'web/django_rest.py'],
    differences: {
      ...ownCheck,
      'trims text': ['name=A '],
      'its own syntax of addresses': ['email=jörg@example.org', 'site=https://intranet/'],
      "a decimal's minimum and allow_empty are not published": ['price=0', 'price=-1', 'lines=[]'],
    },
  },
  {
    name: 'FastAPI',
    file: 'fastapi',
    command: [...python, 'web/fast_api.py'],
    differences: {
      ...ownCheck,
      'its own syntax of addresses': ['email=ann@example.c', 'site=https://intranet/', 'site=ftp://example.org/'],
      'cuts the fraction off an integer': ['age=18.5', 'lines.1.qty=1.5'],
      'decimal places are not published': ['price=1.005'],
    },
  },
  {
    name: 'NestJS',
    file: 'nest',
    command: [process.execPath, '.data/nest.js'],
    version: versionOf('@nestjs/core'),
    differences: { ...ownCheck, 'its own syntax of addresses': ['site=https://intranet/'] },
  },
  {
    name: 'Fastify',
    file: 'fastify',
    command: [...tsx, 'web/fastify.ts'],
    version: versionOf('fastify'),
    differences: { ...anyScheme, 'its own syntax of addresses': [...asciiOnly, 'email=ann@example.c'] },
  },
  {
    name: 'Hono',
    file: 'hono',
    command: [...tsx, 'web/hono.ts'],
    version: `${versionOf('hono')}, Zod ${versionOf('zod')}`,
    differences: { ...ownCheck, ...anyScheme, 'its own syntax of addresses': asciiOnly },
  },
  {
    name: 'tRPC',
    file: 'trpc',
    command: [...tsx, 'web/trpc.ts'],
    version: `${versionOf('@trpc/server')}, Zod ${versionOf('zod')}`,
    differences: { ...ownCheck, ...anyScheme, "a pattern's flags are not published": ['code=ABC'] },
  },
];
