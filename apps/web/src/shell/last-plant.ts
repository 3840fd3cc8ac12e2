const KEY = 'paintloop:last-plant';

export function rememberPlant(plantId: string): void {
  try {
    localStorage.setItem(KEY, plantId);
  } catch {
    // Without storage, the dashboard opens on the first plant.
  }
}

export function lastPlantId(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}
