openapi: 3.1.0
info: { title: Room bookings, version: '1.0' }
components:
  schemas:
    Booking:
      type: object
      required: [email, room, arrival, nights]
      properties:
        email: { title: Email, type: string, format: email }
        room: { title: Room, enum: [single, double, suite] }
        arrival: { title: Arrival, type: string, format: date }
        nights: { title: Nights, type: integer, minimum: 1, maximum: 28 }
        deposit: { title: Deposit, type: number, multipleOf: 0.5 }
        extras:
          title: Extras
          type: array
          maxItems: 3
          items: { $ref: '#/components/schemas/Extra' }
      patternProperties:
        '^x-': { type: string }
    Extra:
      type: object
      required: [name, count]
      properties:
        name: { title: Name, type: string, maxLength: 20 }
        count: { title: Count, type: integer, minimum: 1, default: 1 }
