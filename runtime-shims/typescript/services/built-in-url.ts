/** Pages and phone apps have no environment, so for them the build puts its own `SEMPILER_SERVICE_URL` here. */
export const BUILT_IN_URL: string = "";
