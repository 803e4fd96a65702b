export interface Page {
  readonly path: string;
  readonly name: string;
  readonly heading: string;
  readonly lead: string;
}

export const pages = {
  order: {
    path: '/',
    name: 'Order',
    heading: 'One set of rules, on both sides',
    lead: 'This page holds no rules of its own. It fetches them from the server, which checks them again.',
  },
  signUp: {
    path: '/sign-up',
    name: 'Sign up',
    heading: 'One form, in three steps',
    lead: 'Reload at any point: all but the password is still there.',
  },
  settings: {
    path: '/settings',
    name: 'Settings',
    heading: 'Change a rule, rebuild nothing',
    lead: 'The server makes the order’s rules from these settings, and the form obeys at once.',
  },
  playground: {
    path: '/playground',
    name: 'Playground',
    heading: 'The value that was meant, or the reason why not',
    lead: 'Type into any input, or click a hard text. Then switch the locale and try it again.',
  },
  yourApi: {
    path: '/your-api',
    name: 'Your API',
    heading: 'A working form from your schema',
    lead: 'Paste or open a JSON Schema or OpenAPI file. It stays in your browser.',
  },
  noScripts: {
    path: '/no-scripts',
    name: 'No scripts',
    heading: 'The same form, with no scripts',
    lead: 'The server renders it, reads what you typed, and gives it back with any issues.',
  },
} satisfies Record<string, Page>;
