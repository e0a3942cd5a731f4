/** Pages and phone apps have no environment, so for them the build puts its own `SEMPILER_SERVICE_URL` here. */
export let builtInUrl: string = "";

/** For a bundler, which takes this file as it is. */
export function setBuiltInUrl(url: string): void {
  builtInUrl = url;
}
