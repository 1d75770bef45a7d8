// The build bundles these files as text.
declare module "*.hs" {
  const text: string;
  export default text;
}

declare module "*.stdin" {
  const text: string;
  export default text;
}
