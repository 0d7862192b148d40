// Keeps the visitor's maze for as long as the tab is open, so that it survives following a link.
const KEY = 'sortkit-maze';

export interface SavedMaze {
  rows: string[];
  diagonals: boolean;
}

export function saveMaze(maze: SavedMaze): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(maze));
  } catch {
    // The browser may block storage. The maze still works, but is not kept.
  }
}

export function loadMaze(): SavedMaze | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}
