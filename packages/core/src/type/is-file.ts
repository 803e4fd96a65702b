/** Not `instanceof`: a test's DOM and a server's runtime each have a File class of their own. */
export const isFile = (value: unknown): value is File => Object.prototype.toString.call(value) === '[object File]';
