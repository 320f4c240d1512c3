import { Outline } from '../analysis';
import { findHostSelectors } from './angular/host-selectors';
import { findShownComponent } from './angular/shown-component';
import { packagesOf } from './packages';
import { usesPage } from './page-use';
import { Project } from './project';

/** What it takes to build the open program elsewhere. */
export function outline(project: Project): Outline {
  const shown = findShownComponent(project);
  return {
    roots: project.rootPaths,
    packages: packagesOf(project.entries).map(({ name }) => name),
    compilerOptions: project.settings.compilerOptions,
    usesPage: usesPage(project),
    angular: project.angular && {
      options: project.settings.angularOptions,
      entries: project.runtimeEntries,
      shown,
      hosts: findHostSelectors(
        project.angular.typeScriptProgram(),
        project.angular.sourceFiles(),
        shown,
      ),
    },
  };
}
