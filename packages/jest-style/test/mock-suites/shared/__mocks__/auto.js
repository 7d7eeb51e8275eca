export const source = 'root mock';
