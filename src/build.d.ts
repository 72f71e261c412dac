/** The build imports a style sheet as its text. */
declare module "*.css" {
  const text: string;
  export default text;
}

/** The build puts in the version from package.json. */
declare const BEAMSHEET_VERSION: string;
