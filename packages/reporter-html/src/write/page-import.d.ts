/** A module bundled for the browser at build time, by scripts/build/page.mjs. */
declare module '*?page' {
  const page: { readonly script: string; readonly style: string };
  export default page;
}

declare module '*.css';
