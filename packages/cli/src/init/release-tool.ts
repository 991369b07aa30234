import { toolsShownBy } from '@commitpact/release';
import type { ReleaseTool } from '@commitpact/release';
import { manifestOf } from '../setup/project.ts';
import type { Project } from '../setup/project.ts';

export function findReleaseTool(project: Project, pipelines: string): ReleaseTool | undefined {
  const names = new Set([...project.files.list(project.folder), ...project.files.list('')]);
  return toolsShownBy({ names, manifest: manifestOf(project), pipelines })[0];
}
