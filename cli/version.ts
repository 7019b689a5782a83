/** The package's version. A test holds it equal to that of both manifests. */
export const VERSION = "0.1.0";
