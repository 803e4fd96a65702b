import swagger from '@fastify/swagger';
import fastify from 'fastify';

const size = { type: 'string', enum: ['s', 'm', 'l'] };
const object = (properties: object, ...optional: string[]): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((name) => !optional.includes(name)),
});

const payment = {
  type: 'object',
  required: ['method'],
  discriminator: { propertyName: 'method' },
  oneOf: [
    object({ method: { enum: ['card'] }, number: { type: 'string', pattern: '^\\d{16}$' } }),
    object({ method: { enum: ['bank'] }, iban: { type: 'string', minLength: 15 } }),
  ],
};
const members = {
  name: { type: 'string', minLength: 2, maxLength: 20 },
  note: { type: 'string', maxLength: 30 },
  email: { type: 'string', format: 'email' },
  site: { type: 'string', format: 'uri' },
  code: { type: 'string', pattern: '^[a-zA-Z]+$' },
  age: { type: ['integer', 'null'], minimum: 18, maximum: 120 },
  price: { type: 'number', exclusiveMinimum: 0, maximum: 9999.99 },
  day: { type: 'string', format: 'date' },
  at: { type: 'string', format: 'date-time' },
  size: { ...size, default: 'm' },
  tags: { type: 'array', maxItems: 3, items: { type: 'string', minLength: 1, maxLength: 5 } },
  lines: { type: 'array', minItems: 1, items: { $ref: 'Line#' } },
  payment,
  attrs: { type: 'object', additionalProperties: { type: 'string' } },
};

// With no options, the document is Swagger 2.0.
const app = fastify({ ajv: { customOptions: { discriminator: true } } });
await app.register(swagger);
app.addSchema({
  $id: 'Line',
  ...object({ id: { type: 'integer' }, qty: { type: 'integer', minimum: 1, maximum: 99 } }, 'id'),
});

const body = object(members, 'site', 'code', 'at', 'size', 'attrs');
app.post('/orders', { schema: { operationId: 'createOrder', body } }, (request) => request.body);

const params = object({ shop: { type: 'integer' } });
const querystring = object({ q: { type: 'string' }, size: { type: 'array', items: size } }, 'q', 'size');
app.get('/shops/:shop/products', { schema: { operationId: 'search', params, querystring } }, (request) => ({
  ...(request.params as object),
  ...(request.query as object),
}));

app.get('/openapi', { schema: { hide: true } }, () => app.swagger());
await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT) });
