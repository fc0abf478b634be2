export type Environment = Readonly<Record<string, string | undefined>>;

/** Takes a snapshot of the variables, including inherited properties. */
export function copyEnvironment(env: Environment): Environment {
  const copy: Record<string, string | undefined> = {};
  for (const name in env) copy[name] = env[name];
  return copy;
}
