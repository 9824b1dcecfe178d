/** A named experiment, written as an experiment file would be. */
export interface Preset {
  name: string;
  about: string;
  data: Record<string, unknown>;
}
