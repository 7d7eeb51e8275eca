import type { ErrorData, SuiteInfo, TestInfo } from '@gunner/core';
import { brief, oneLine } from '../terminal/text';

export const UNTITLED = '(no title)';

/** `toLocaleString` would load ICU data, and differ from machine to machine. */
export const figure = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

export function timeText(ms: number): string {
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 59_950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

export const titleOf = (title: string): string => oneLine(title) || UNTITLED;

export const fullName = ({ path, title }: TestInfo | SuiteInfo): string =>
  [...path, title].map(titleOf).join(' › ');

/** The first error in a few words. */
export function briefError([error]: readonly ErrorData[]): string {
  return error ? brief(error.message) || oneLine(error.name) : '';
}
