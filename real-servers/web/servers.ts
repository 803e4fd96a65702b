import { versionOf } from '../processes.ts';

export interface WebServer {
  readonly name: string;
  /** The name of its fixture. */
  readonly file: string;
  readonly command: readonly string[];
  /** A Python server prints its own. */
  readonly version?: string;
  /** Its format `uri` allows `htp://…` and `javascript:…`, as the standard does. */
  readonly takesAnyScheme?: true;
  /** The changes on which the server leaves its own document, by the cause. */
  readonly unpublished: Readonly<Record<string, readonly string[]>>;
}

// Debian's packages are for its own Python, which may not be the first on PATH.
const python = [process.env.PYTHON ?? '/usr/bin/python3', '-B'];
const tsx = [process.execPath, '--import', 'tsx'];

const ownCheck = { 'a check in its code': ['name=admin'] };
const beyondTheWeb = ['site=https://intranet/', 'site=mailto:ann@example.org'];
const beyondAscii = ['email=ann@müller.de', 'email=jörg@example.org'];

export const webServers: readonly WebServer[] = [
  {
    name: 'Django REST',
    file: 'django-rest',
    command: [...python, 'web/django_rest.py'],
    unpublished: {
      ...ownCheck,
      'trims text': ['name=A ', 'name="   "', 'tags.0=" "'],
      'asks more than the format': ['email=ann@example.c', ...beyondTheWeb],
      'takes more than the format': ['email=ann@müller.de'],
      "a decimal's minimum and allow_empty are not published": ['price=0', 'price=-1', 'lines=[]'],
    },
  },
  {
    name: 'FastAPI',
    file: 'fastapi',
    command: [...python, 'web/fast_api.py'],
    unpublished: {
      ...ownCheck,
      'asks more than the format': [...beyondTheWeb, 'site=ftp://example.org/'],
      'takes more than the format': beyondAscii,
      'cuts the fraction off an integer': ['age=18.5', 'lines.1.qty=1.5'],
      'decimal places are not published': ['price=1.005'],
    },
  },
  {
    name: 'NestJS',
    file: 'nest',
    command: [process.execPath, '.data/nest.js'],
    version: versionOf('@nestjs/core'),
    unpublished: {
      ...ownCheck,
      'asks more than the format': ['email=ann@example.c', ...beyondTheWeb],
      'takes more than the format': beyondAscii,
    },
  },
  {
    name: 'Fastify',
    file: 'fastify',
    command: [...tsx, 'web/fastify.ts'],
    version: versionOf('fastify'),
    takesAnyScheme: true,
    unpublished: {},
  },
  {
    name: 'Hono',
    file: 'hono',
    command: [...tsx, 'web/hono.ts'],
    version: `${versionOf('hono')}, Zod ${versionOf('zod')}`,
    takesAnyScheme: true,
    unpublished: { ...ownCheck, 'asks more than the format': ['email=ann@example.c'] },
  },
  {
    name: 'tRPC',
    file: 'trpc',
    command: [...tsx, 'web/trpc.ts'],
    version: `${versionOf('@trpc/server')}, Zod ${versionOf('zod')}`,
    takesAnyScheme: true,
    unpublished: { ...ownCheck, "a pattern's flags are not published": ['code=ABC'] },
  },
];
