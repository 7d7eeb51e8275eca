/** The key under which a specifier is provided. A key that ends in `/` stands for a package's subpaths. */
export function providedAs(specifier: string, isKey: (key: string) => boolean): string | undefined {
  if (isKey(specifier)) return specifier;
  const folder = /^(?:@[^/]+\/)?[^/.][^/]*\//.exec(specifier)?.[0];
  return folder && isKey(folder) && specifier !== `${folder}package.json` ? folder : undefined;
}
