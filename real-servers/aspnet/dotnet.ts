import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { here, runToEnd } from '../processes.ts';

/** No telemetry, no first-run setup and no look for updates. `nuget.config` names no source of packages. */
const env = {
  ...process.env,
  DOTNET_CLI_HOME: here('.data/dotnet-home'),
  DOTNET_CLI_TELEMETRY_OPTOUT: 'true',
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: 'true',
  DOTNET_SKIP_FIRST_TIME_EXPERIENCE: 'true',
  DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
  DOTNET_ADD_GLOBAL_TOOLS_TO_PATH: 'false',
  DOTNET_NOLOGO: 'true',
};

const isOnPath = (command: string): boolean => spawnSync(command, ['--version'], { env }).status === 0;

/** The `dotnet` on PATH, or else conda-forge's. */
function findDotnet(): string {
  if (isOnPath('dotnet')) return 'dotnet';
  const prefix = here('.data/dotnet');
  const installed = `${prefix}/lib/dotnet/dotnet`;
  if (existsSync(installed)) return installed;
  if (!isOnPath('micromamba'))
    throw new Error('The check "aspnet" needs the .NET SDK 10 on PATH, or micromamba to install it.');
  const from = ['--override-channels', '--channel', 'conda-forge'];
  runToEnd('micromamba', ['create', '--yes', '--prefix', prefix, ...from, 'dotnet-sdk=10', 'dotnet-aspnetcore=10']);
  return installed;
}

/** Builds the server, and gives the command that starts it. */
export function buildServer(): string[] {
  const dotnet = findDotnet();
  const build = ['build', 'aspnet/server', '--artifacts-path', '.data/aspnet', '--disable-build-servers'];
  runToEnd(dotnet, [...build, '--verbosity', 'quiet'], { env, stdio: ['ignore', process.stderr, 'inherit'] });
  return [dotnet, '.data/aspnet/bin/Shop/debug/Shop.dll'];
}
