/** The web's functions throw errors that only `name` tells apart. */
export function domException(name: string, message: string): Error {
  const error = new Error(message);
  error.name = name;
  return error;
}
