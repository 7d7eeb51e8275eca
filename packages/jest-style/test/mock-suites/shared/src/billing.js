import { hostname } from 'node:os';
import shout from 'shout';
import { charge } from './bank.js';
import { send } from './mail.js';

export const pay = cents => charge(cents);
export const mail = () => send();
export const where = () => hostname();
export const loud = text => shout(text);
