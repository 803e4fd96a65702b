/** A document that cannot be imported. Its message names the cause. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError';
  /** `invalid`: no schema, or a broken one. `pointer`: none picked, or none there. `version`: too new. `limit`: too large. */
  readonly code: 'invalid' | 'pointer' | 'version' | 'limit';

  constructor(code: SchemaError['code'], message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));
