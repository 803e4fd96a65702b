openapi: 3.0.3
info: { title: Shop, version: '1' }
paths:
  /shops/{shop}/orders:
    parameters:
      - { name: shop, in: path, required: true, schema: { type: integer } }
    get:
      operationId: list_orders
      parameters:
        - { name: size, in: query, schema: { type: array, items: { $ref: '#/components/schemas/Size' } } }
        - { name: tags, in: query, explode: false, schema: { type: array, items: { type: string, minLength: 1 } } }
    post:
      operationId: create_order
      requestBody:
        content:
          application/json: { schema: { $ref: '#/components/schemas/Order' } }
components:
  schemas:
    Order:
      required: [email, note, lines, payment]
      properties:
        id: { type: integer, readOnly: true }
        email: { type: string, format: email, description: For the receipt. }
        note: { type: string, maxLength: 200 }
        host: { type: string, format: hostname, nullable: true }
        lines: { type: array, minItems: 1, items: { $ref: '#/components/schemas/Line' } }
        payment:
          oneOf: [{ $ref: '#/components/schemas/Card' }, { $ref: '#/components/schemas/Bank' }]
          discriminator: { propertyName: method }
    Line:
      required: [quantity]
      properties:
        quantity: { type: integer, format: int32, minimum: 1 }
        size: { allOf: [{ $ref: '#/components/schemas/Size' }], default: m }
    Size: { type: string, enum: [s, m, l] }
    Card:
      required: [method, number]
      properties:
        method: { enum: [card] }
        number: { type: string, pattern: '^\d{16}$' }
    Bank:
      required: [method, iban]
      properties:
        method: { enum: [bank] }
        iban: { type: string, minLength: 15 }
