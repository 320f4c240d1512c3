export function openDesk(root: HTMLElement) {}
