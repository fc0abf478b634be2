export type Environment = Readonly<Record<string, string | undefined>>;

/** The variables as they are now, inherited ones too. */
export function copyEnvironment(env: Environment): Environment {
  const copy: Record<string, string | undefined> = {};
  for (const name in env) copy[name] = env[name];
  return copy;
}
