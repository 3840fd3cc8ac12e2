export function PlantActivity(_: { quiet: boolean }): null {
  return null;
}
