import { forgetWhatNodeFound } from '../resolve/by-node';
import { forgetFileSystem } from '../resolve/factories';
import { forgetResolvers } from '../resolve/resolver';
import { forgetPrograms } from '../sets/profile';
import { forgetFormats } from '../source/file-kind';
import { forgetSources } from '../source/read-source';
import { forgetScans } from './import-scan';

export function forgetFiles(): void {
  forgetFileSystem();
  forgetResolvers();
  forgetWhatNodeFound();
  forgetFormats();
  forgetScans();
  forgetSources();
  forgetPrograms();
}
