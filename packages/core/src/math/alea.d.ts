// The package's main entry would bring six other generators into every bundle.
declare module "seedrandom/lib/alea.js" {
  export default function alea(seed: string): () => number;
}
